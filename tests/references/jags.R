# Makes jags.json from long runs: Rscript jags.R, in this folder. The first two data sets are
# simulated; the third is read from ../../../shared/data, and only its posterior is stored.
library(rjags)
load.module("glm")
set.seed(1)
posterior <- function(text, data, names, draws) {
  starts <- lapply(1:2, function(seed) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = seed))
  taken <- system.time({
    model <- jags.model(textConnection(text), data, starts, n.chains = 2, quiet = TRUE)
    update(model, draws / 10, progress.bar = "none")
    chains <- coda.samples(model, names, draws, thin = 5, progress.bar = "none")
  })[["elapsed"]]
  pooled <- as.matrix(chains)
  part <- function(name) pooled[, sub("\\[.*", "", colnames(pooled)) == name, drop = FALSE]
  summaries <- lapply(setNames(names, names), function(name)
    list(mean = unname(colMeans(part(name))), sd = unname(apply(part(name), 2, sd))))
  c(summaries, seconds = taken, least_effective = min(effectiveSize(chains)))
}

# The last three places have no data.
geostatistical <- function(count, likelihood, priors, simulate, draws) {
  places <- matrix(round(runif(2 * (count + 3), 0, 100), 1), ncol = 2)
  distance <- as.matrix(dist(places))
  x <- round(rnorm(count + 3), 2)
  data <- simulate(drop(t(chol(exp(-distance / 25))) %*% rnorm(count + 3))[1:count], x[1:count])
  text <- sprintf("model {
    for (i in 1:count) { %s }
    for (i in 1:(count + 3)) { for (j in 1:(count + 3)) {
      K[i, j] <- partial_sill * exp(-distance[i, j] / range) + nugget * equals(i, j) } }
    eta ~ dmnorm.vcov(intercept + slope * x, K)
    partial_sill <- sigma^2
    %s }", likelihood, priors)
  found <- posterior(text, c(data, list(count = count, distance = distance, x = x)),
                     c("risk", "intercept", "partial_sill", "range"), draws)
  c(list(places = places, x = x), data, found)
}
