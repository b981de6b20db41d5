# Makes rates.json from the shipped samples: Rscript rates.R, in this folder.
library(spdep)
counties <- sf::st_read("../../samples/nc_sids.gpkg", quiet = TRUE)
neighbours <- poly2nb(counties)
registry <- read.csv("../../samples/simulated_registry.csv")
who <- c(886 + 869 + 860 + 847 + 822 + 793, 761 + 715 + 659 + 604 + 537, 455 + 372 + 296 + 221, 152 + 91 + 63)
direct <- sapply(counties$NAME, function(name) with(registry[registry$county == name, ],
  1e5 * epitools::ageadjust.direct(cases, population, stdpop = who)[2:4]), USE.NAMES = FALSE)
exact <- epitools::pois.exact(counties$SID74, counties$BIR74 / 1000)
jsonlite::write_json(with(counties, list(
  global = 1000 * EBest(SID74, BIR74)$estmm,
  local = 1000 * EBlocal(SID74, BIR74, neighbours)$est,
  moran = unname(EBImoran.mc(SID74, BIR74, nb2listw(neighbours), 99)$statistic),
  exact = list(low95 = exact$lower, high95 = exact$upper),
  direct = list(asr = direct[1, ], asr_low = ifelse(direct[1, ] == 0, 0, direct[2, ]), asr_high = direct[3, ])
)), "rates.json", digits = I(10), auto_unbox = TRUE)
