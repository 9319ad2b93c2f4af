travel <- function(start, speed) {
  times <- c(1, 2, 3)
  position <- start + outer(speed, times)
  colnames(position) <- times
  list(position = position)
}
