-- The queue again, in the paper's own language.
-- g sees only values, so each carries its sublist.
f x = (x, [x])

g ys = (minimum times + sum xs, xs)
  where
    (times, xss) = unzip ys
    xs = head (head xss) : last xss
