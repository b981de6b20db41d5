# Makes survey.json: Rscript survey.R, in this folder. The records are read from ../../../shared/data.
# Clusters are made up of every ten records, and the strata are the regions.
library(survey)
persons <- read.csv("../../../shared/data/sae_income/persons.csv")
persons$cluster <- (seq_len(nrow(persons)) - 1) %/% 10
by_area <- function(design) lapply(list(mean = svymean, total = svytotal), function(statistic) {
  found <- svyby(~income, ~prov, design, statistic)
  list(estimate = unname(coef(found)), variance = unname(SE(found)^2))
})
jsonlite::write_json(list(
  plain = by_area(svydesign(~1, weights = ~weight, data = persons)),
  clustered = by_area(svydesign(~cluster, strata = ~ac, weights = ~weight, data = persons, nest = TRUE))
), "survey.json", digits = I(12))
