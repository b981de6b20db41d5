# Makes metafor.json from simulated areas: Rscript metafor.R, in this folder.
library(metafor)
set.seed(1)
count <- 49
places <- as.matrix(expand.grid(1:7, 1:7)) + matrix(round(runif(2 * count, -0.2, 0.2), 2), count)
links <- 1 * (as.matrix(dist(round(places), "manhattan")) == 1)
spectrum <- eigen(diag(rowSums(links)) - links)
basis <- spectrum$vectors[, -count] %*% diag(spectrum$values[-count]^-0.5)
structured <- tcrossprod(basis) / exp(mean(log(rowSums(basis^2))))
areas <- data.frame(id = factor(1:count), own = factor(1:count), all = 1, east = places[, 1],
                    north = places[, 2], v = round(runif(count, 0.1, 0.4), 3))
dimnames(structured) <- list(areas$id, areas$id)
areas$y <- round(drop(basis %*% rnorm(count - 1)) * 1.5 + rnorm(count, 0, sqrt(0.3 + areas$v)), 3)

bym2 <- rma.mv(y, v, random = list(~ 1 | id, ~ 1 | own), R = list(id = structured), Rscale = FALSE, data = areas)
field <- rma.mv(y, v, random = ~ east + north | all, struct = "SPEXP", data = areas)
blup <- function(fit, G) drop(fit$b[1] + G %*% solve(G + diag(areas$v), areas$y - fit$b[1]))

# Precise proportions, for which any route to the logit must give the same.
shares <- round(plogis(areas$y / 2 - 1), 4)
noise <- shares * (1 - shares) / 4000
logit <- rma(qlogis(shares), noise / (shares * (1 - shares))^2)

jsonlite::write_json(list(
  places = unname(places), pairs = which(links > 0, TRUE) - 1, y = areas$y, v = areas$v,
  bym2 = list(area_variance = sum(bym2$sigma2), rho = bym2$sigma2[1] / sum(bym2$sigma2),
              estimate = unname(blup(bym2, bym2$sigma2[1] * structured + bym2$sigma2[2] * diag(count)))),
  distance = list(area_variance = field$tau2, range = field$rho,
                  estimate = unname(blup(field, field$tau2 * exp(-as.matrix(dist(places)) / field$rho)))),
  logit = list(direct = shares, v = noise, area_variance = logit$tau2, estimate = plogis(metafor::blup(logit)$pred))
), "metafor.json", digits = I(8), auto_unbox = TRUE)
