# Makes space_time.json from a long run on a simulated panel: Rscript space_time.R, in this folder.
library(rjags)
set.seed(1)
side <- 4; count <- side^2; periods <- 6
links <- 1 * (as.matrix(dist(expand.grid(1:side, 1:side), "manhattan")) == 1)
spectrum <- eigen(diag(rowSums(links)) - links, symmetric = TRUE)
field <- function(rho) drop(spectrum$vectors %*% (rnorm(count) / sqrt(rho * spectrum$values + 1 - rho)))
time <- (1:periods - 1) / (periods - 1); centred <- (time - 0.5) / sqrt(mean((time - 0.5)^2))
x <- matrix(round(rnorm(count * periods), 2), count)
truth <- 0.2 * x + 0.4 * field(0.8) + outer(0.1 + 0.15 * field(0.7), centred) + 0.15 * replicate(periods, field(0.5))
expected <- matrix(sample(c(4, 10, 25), count, TRUE), count, periods)
y <- matrix(rpois(length(truth), expected * exp(truth)), count)
y[3, 2] <- y[10, 6] <- NA
bend <- eigen(420 * outer(time, time, pmin)^2 * (3 * outer(time, time, pmax) - outer(time, time, pmin)) / 6)
text <- "model {
  for (k in 1:count) {
    z[k] ~ dnorm(0, 1); b[k] ~ dnorm(0, 1); a[k, 1] <- e[k, 1]
    for (t in 1:periods) { e[k, t] ~ dnorm(0, 1) }
    for (t in 2:periods) { a[k, t] <- time_rho * a[k, t - 1] + sqrt(1 - time_rho^2) * e[k, t] }
    for (t in 1:periods) {
      m[k, t] <- sd[1] * z[k] / sqrt(rho * values[k] + 1 - rho) +
        (sd[2] * a[k, t] + sd[3] * b[k] * centred[t]) / sqrt(interaction_rho * values[k] + 1 - interaction_rho) } }
  f <- vectors %*% m
  for (t in 1:periods) { g[t] ~ dnorm(0, 1); shock[t] ~ dnorm(0, 1); move[t] ~ dnorm(0, 1) }
  trend <- line * centred + sd[4] * (bend %*% g) + sd[5] * (shock + earlier %*% move)
  for (i in 1:count) { for (t in 1:periods) {
    risk[i, t] <- exp(level + slope * (x[i, t] - centre) + trend[t] + f[i, t])
    y[i, t] ~ dpois(expected[i, t] * risk[i, t]) } }
  level ~ dnorm(overall, 0.01); slope ~ dnorm(0, spread / 2.5^2); line ~ dnorm(0, 1 / 2.5^2)
  sd[1] ~ dexp(2); sd[2] ~ dexp(6); sd[3] ~ dgamma(2, 12)
  sd[4] ~ dt(0, 1 / 0.01^2, 1) T(0, ); sd[5] ~ dt(0, 1 / 0.03^2, 1) T(0, )
  rho ~ dunif(0, 1); interaction_rho ~ dunif(0, 1); time_rho ~ dunif(0, 1) }"
known <- !is.na(y)
data <- list(y = y, x = x, expected = expected, count = count, periods = periods, centred = centred,
             earlier = 1 * lower.tri(diag(periods)),
             vectors = spectrum$vectors, values = pmax(spectrum$values, 0),
             bend = bend$vectors %*% diag(sqrt(pmax(bend$values, 0))),
             overall = log(sum(y[known]) / sum(expected[known])), centre = mean(x[known]),
             spread = mean((x[known] - mean(x[known]))^2))
starts <- lapply(1:2, function(seed) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = seed))
model <- jags.model(textConnection(text), data, starts, n.chains = 2, quiet = TRUE)
update(model, 2000, progress.bar = "none")
chains <- coda.samples(model, c("risk", "slope"), 10000, progress.bar = "none")
draws <- as.matrix(chains)
risk <- draws[, paste0("risk[", rep(1:count, each = periods), ",", 1:periods, "]")]
change <- 100 * expm1(log(risk) %*% (diag(count) %x% ((1:periods - 3.5) / 17.5)))
moments <- function(columns) list(mean = unname(colMeans(columns)), sd = unname(apply(columns, 2, sd)))
jsonlite::write_json(list(pairs = which(links > 0, TRUE) - 1, x = x, y = y, expected = expected,
                          posterior = list(risk = moments(risk), slope = moments(draws[, "slope", drop = FALSE])),
                          change = unname(apply(change, 2, quantile, c(0.5, 0.025, 0.975))),
                          least_effective = min(effectiveSize(chains))),
                     "space_time.json", digits = I(6), auto_unbox = TRUE, na = "null")
