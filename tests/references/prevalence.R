# Makes prevalence.json from a long run on a simulated survey: Rscript prevalence.R, in this folder.
library(rjags)
set.seed(1)
side <- 5; count <- side^2
corners <- expand.grid(1:side, 1:side)
links <- 1 * (as.matrix(dist(corners, "manhattan")) == 1)
spectrum <- eigen(diag(rowSums(links)) - links)
basis <- spectrum$vectors[, -count] %*% diag(spectrum$values[-count]^-0.5)
basis <- basis / sqrt(exp(mean(log(rowSums(basis^2)))))

x <- round(rnorm(count), 2)
area <- rep(1:count, sample(c(0, 2, 3, 4), count, TRUE))
truth <- -2 + 0.3 * x + 0.5 * drop(basis %*% rnorm(count - 1))
y <- rbinom(length(area), 25, plogis(truth[area] + rnorm(length(area), 0, 0.4)))
sampled <- unique(area)
nodes <- qnorm((1:40 - 0.5) / 40); nodes <- nodes / sqrt(mean(nodes^2))
text <- "model {
  for (k in 1:(count - 1)) { z[k] ~ dnorm(0, 1) }
  u <- basis %*% z
  for (i in 1:count) {
    v[i] ~ dnorm(0, 1)
    eta[i] <- level + slope * (x[i] - centre) + sigma * (sqrt(rho) * u[i] + sqrt(1 - rho) * v[i]) }
  for (c in 1:length(y)) { e[c] ~ dnorm(0, 1); y[c] ~ dbin(ilogit(eta[area[c]] + tau * e[c]), 25) }
  level ~ dnorm(overall, 0.01); slope ~ dnorm(0, spread / 2.5^2)
  intercept <- level - slope * centre
  sigma ~ dexp(2); tau ~ dexp(2); rho ~ dunif(0, 1)
  area_variance <- sigma^2; cluster_variance <- tau^2 }"
data <- list(y = y, area = area, x = x, count = count, basis = basis, overall = qlogis(mean(y) / 25),
             centre = mean(x[sampled]), spread = mean((x[sampled] - mean(x[sampled]))^2))
starts <- lapply(1:2, function(seed) list(.RNG.name = "base::Mersenne-Twister", .RNG.seed = seed))
model <- jags.model(textConnection(text), data, starts, n.chains = 2, quiet = TRUE)
update(model, 2000, progress.bar = "none")
names <- c("intercept", "slope", "area_variance", "cluster_variance", "rho")
chains <- coda.samples(model, c(names, "eta"), 25000, progress.bar = "none")
draws <- as.matrix(chains)
risk <- Reduce(`+`, lapply(nodes, function(node)
  plogis(draws[, paste0("eta[", 1:count, "]")] + node * sqrt(draws[, "cluster_variance"])))) / 40
moments <- function(columns) list(mean = unname(colMeans(columns)), sd = unname(apply(columns, 2, sd)))
posterior <- c(list(risk = moments(risk)),
               lapply(setNames(names, names), function(name) moments(draws[, name, drop = FALSE])))
jsonlite::write_json(list(pairs = which(links > 0, TRUE) - 1, x = x, area = area - 1, y = y,
                          posterior = posterior, least_effective = min(effectiveSize(chains))),
                     "prevalence.json", digits = I(6), auto_unbox = TRUE)
