-- A program may use any of our names for something else.
data B a = Tip a | Fork (B a) (B a)
data Side = L | R

mapB f (Tip x) = Tip (f x)
mapB f (Fork t u) = Fork (B f t) (B f u)

-- It does not fit our `g`, which matters only to `td` and `bu`.
f x = x + 1

-- No context or `deriving` is needed.
same :: a -> a -> String
same x y = if x == y then show x else "no"

-- >>> (B f (Fork (Tip 1) (Tip 2)), [L ..], ch 1 "a")
-- (Fork (Tip 2) (Tip 3),[L,R],T "a")
-- >>> (same "" "", same L R)
-- ("\"\"","no")
-- >>> length "ab" * 2 ^ 64
-- 36893488147419103232
