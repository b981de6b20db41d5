# Makes jags.json from long runs: Rscript jags.R, in this folder. The first two data sets are
# simulated; the third is read from ../../../shared/data, and only its posterior is stored.
library(rjags)
set.seed(1)
posterior <- function(text, data, names, draws = 150000) {
  starts <- lapply(1:2, function(seed) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = seed))
  model <- jags.model(textConnection(text), data, starts, n.chains = 2, quiet = TRUE)
  update(model, draws / 20, progress.bar = "none")
  chains <- coda.samples(model, names, draws, thin = 5, progress.bar = "none")
  pooled <- as.matrix(chains)
  part <- function(name) pooled[, sub("\\[.*", "", colnames(pooled)) == name, drop = FALSE]
  summaries <- lapply(setNames(names, names), function(name)
    list(mean = unname(colMeans(part(name))), sd = unname(apply(part(name), 2, sd))))
  list(posterior = summaries, least_effective = min(effectiveSize(chains)))
}

# JAGS has no Cholesky factor, so the factors are tabulated at log ranges 0.02 apart.
factors <- function(places) aperm(simplify2array(lapply(exp(seq(-4, 8, 0.02)), function(range)
  t(chol(exp(-as.matrix(dist(places)) / range))))), c(3, 1, 2))
field <- "
  L <- factors[max(1, min(601, round((log(range) + 4) / 0.02) + 1)), , ]
  for (i in 1:length(z0)) { z[i] ~ dnorm(z0[i], 1) }
  S <- sigma * (L %*% z)
  partial_sill <- sigma^2"
simulate <- function(count) {
  places <- matrix(round(runif(2 * count, 0, 100), 1), ncol = 2)
  list(places = places, S = drop(t(chol(exp(-as.matrix(dist(places)) / 30))) %*% rnorm(count)))
}
# The default prior's scale: the deviation of the empirical log rates, and at least 0.5.
typical <- function(y, n) {
  logs <- log((y + 0.5) / (n + 0.5 * sum(n) / sum(y)))
  max(0.5, sqrt(mean((logs - mean(logs))^2)))
}

# Twenty stations under the paper's priors. Here and below, the last three places have no data.
truth <- simulate(23)
stations <- list(y = rbinom(20, 150, plogis(-1.5 + 0.3 * truth$S[1:20])), n = rep(150, 20))
stations <- c(stations, list(places = truth$places), posterior(paste("model {", field, "
  for (i in 1:23) { logit(risk[i]) <- intercept + S[i] }
  for (i in 1:20) { y[i] ~ dbin(risk[i], n[i]) }
  intercept ~ dnorm(1, 1 / 5); range ~ dgamma(8, 1 / 5)
  inverse ~ dgamma(5, 0.5); sigma <- 1 / inverse }"),
  c(stations, list(factors = factors(truth$places), z0 = rep(0, 23))),
  c("risk", "intercept", "partial_sill", "range")))

# Small Poisson counts with a covariate and a nugget, under the default priors.
truth <- simulate(33)
x <- round(rnorm(33), 2)
n <- round(runif(30, 0.5, 3), 1)
y <- rpois(30, n * exp(0.4 * x[1:30] + 0.7 * truth$S[1:30]))
small <- c(list(y = y, n = n, x = x, places = truth$places), posterior(paste("model {", field, "
  for (i in 1:33) { e[i] ~ dnorm(0, 1); log(risk[i]) <- level + slope * (x[i] - centre) + S[i] + tau * e[i] }
  for (i in 1:30) { y[i] ~ dpois(risk[i] * n[i]) }
  level ~ dnorm(log(sum(total) / sum(n)), 0.01); slope ~ dnorm(0, spread / 2.5^2)
  intercept <- level - slope * centre
  sigma ~ dexp(1 / typical); tau ~ dexp(1 / typical); nugget <- tau^2
  range ~ dlnorm(log(width / 4 / 2.995732), 1 / 1.25^2) }"),
  list(y = y, total = sum(y), n = n, x = x, centre = mean(x[1:30]), spread = var(x[1:30]) * 29 / 30,
       typical = typical(y, n), width = max(dist(truth$places[1:30, ])),
       factors = factors(truth$places), z0 = rep(0, 33)),
  c("risk", "intercept", "slope", "partial_sill", "nugget"), 80000))

# BYM2 on Scottish lip cancer, with the autoregression written in its eigenvectors.
folder <- "../../../shared/data/scotland_lip/"
districts <- sf::st_read(paste0(folder, "scotland_lip.gpkg"), quiet = TRUE)
pairs <- matrix(match(unlist(read.csv(paste0(folder, "adjacency_clayton_kaldor.csv"))), districts$id), ncol = 2)
links <- matrix(0, 56, 56)
links[rbind(pairs, pairs[, 2:1])] <- 1
spectrum <- eigen(diag(rowSums(links)) - links)
basis <- spectrum$vectors[, 1:55] %*% diag(spectrum$values[1:55]^-0.5)
basis <- basis / sqrt(exp(mean(log(rowSums(basis^2)))))
lips <- with(districts, posterior("model {
  for (k in 1:55) { z[k] ~ dnorm(0, 1) }
  u <- basis %*% z
  for (i in 1:56) {
    eta[i] ~ dnorm(level + slope * (x[i] - centre) + sigma * sqrt(rho) * u[i], 1 / (sigma^2 * (1 - rho)))
    risk[i] <- exp(eta[i]); y[i] ~ dpois(risk[i] * n[i]) }
  level ~ dnorm(log(total / sum(n)), 0.01); slope ~ dnorm(0, spread / 2.5^2)
  intercept <- level - slope * centre
  sigma ~ dexp(1 / typical); area_variance <- sigma^2; rho ~ dunif(0, 1) }",
  list(y = cases, total = sum(cases), n = expected, x = aff, centre = mean(aff), spread = var(aff) * 55 / 56,
       typical = typical(cases, expected), basis = basis),
  c("risk", "intercept", "slope", "area_variance", "rho"), 120000))

jsonlite::write_json(list(stations = stations, small = small, lips = lips), "jags.json",
                     digits = I(6), auto_unbox = TRUE)
