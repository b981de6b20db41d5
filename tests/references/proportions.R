# Makes proportions.json from a simulated survey: Rscript proportions.R, in this folder.
library(rjags)
set.seed(1)
count <- 60
n <- sample(c(3, 8, 20, 60, 200), count, TRUE)
yes <- rbinom(count, n, plogis(rnorm(count, -1.7, 0.8)))
text <- "model {
  for (i in 1:count) { z[i] ~ dnorm(0, 1); p[i] <- ilogit(level + sd * z[i]); yes[i] ~ dbin(p[i], n[i]) }
  level ~ dnorm(0, 1e-4); sd ~ dgamma(2, 1) }"
start <- list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = 1, level = -1.7)
model <- jags.model(textConnection(text), list(count = count, n = n, yes = yes), start, quiet = TRUE)
update(model, 2000, progress.bar = "none")
draws <- as.matrix(coda.samples(model, "p", 60000, progress.bar = "none"))
jsonlite::write_json(list(
  n = n, yes = yes, ends = unname(apply(draws, 2, quantile, c(0.025, 0.975))),
  above_a_fifth = unname(colMeans(draws > 0.2)),
  exact = mapply(function(k, size) binom.test(k, size)$conf.int, yes, n)
), "proportions.json", digits = I(8))
