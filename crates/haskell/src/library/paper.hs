-- Lists. L f maps f over a list.
type L a = [a]
type Nat = Integer

ex :: L a → a
ex [x] = x

snoc :: L a → a → L a
snoc ys z = ys ++ [z]

subs :: L a → L (L a)
subs []     = []
subs (x:xs) = L (x:) (subs xs) ++ [xs]

-- The problem. A program may define its own f and g.
f x  = [x]
g ys = head ys ++ [last (ys !! 1)]

h [x] = f x
h xs  = g (L h (subs xs))

-- Top-down, on lists of length 1+n.
td 0     = f ∘ ex
td (1+n) = g ∘ L (td n) ∘ subs

td' 0     = ex
td' (1+n) = g ∘ L (td' n) ∘ subs

-- Levels as lists. upgradeAt is told k and the length n.
choose :: Nat → L a → L (L a)
choose 0 _ = [[]]
choose k xs | k == length xs = [xs]
choose (1+k) (x:xs) =
  L (x:) (choose k xs) ++ choose (1+k) xs

upgradeAt :: Nat → Nat → L a → L (L a)
upgradeAt k n ys | 1+k == n = [ys]
upgradeAt (1+k) (1+n) ys =
  zipWith snoc starts us ++ upgradeAt (1+k) n us
  where
    (ts, us) = splitAt (length (choose k [1..n])) ys
    starts | k == 0    = repeat ts
           | otherwise = upgradeAt k n ts

-- Trees. B f maps f over the tips.
data B a = T a | N (B a) (B a)

mapB :: (a → b) → B a → B b
mapB f (T x)   = T (f x)
mapB f (N t u) = N (B f t) (B f u)

zipBW :: (a → b → c) → B a → B b → B c
zipBW f (T x)   (T y)   = T (f x y)
zipBW f (N t u) (N v w) =
  N (zipBW f t v) (zipBW f u w)

unT :: B a → a
unT (T x) = x

tips :: B a → L a
tips (T x)   = [x]
tips (N t u) = tips t ++ tips u

-- Levels as trees.
ch :: Nat → L a → B (L a)
ch 0 _ = T []
ch k xs | k == length xs = T xs
ch (1+k) (x:xs) =
  N (B (x:) (ch k xs)) (ch (1+k) xs)

up :: B a → B (L a)
up (N (T p) (T q)) = T [p, q]
up (N t     (T q)) = T (unT (up t) ++ [q])
up (N (T p) u    ) = N (B (λq → [p, q]) u) (up u)
up (N t     u    ) = N (zipBW snoc (up t) u) (up u)

-- Bottom-up. fⁿ is iter n f.
iter :: Nat → (a → a) → a → a
iter 0     f = id
iter (1+k) f = iter k f ∘ f

bu n = unT ∘ (B g ∘ up)ⁿ ∘ B ex ∘ ch 1 ∘ L f

-- The cons version, which decides on the last element.
chCons :: Nat → L a → B (L a)
chCons 0 _ = T []
chCons k xs | k == length xs = T xs
chCons (1+k) xs =
  N (chCons (1+k) (init xs))
    (B (`snoc` last xs) (chCons k (init xs)))

upCons :: B a → B (L a)
upCons (N (T p) (T q)) = T [p, q]
upCons (N t     (T q)) = N (upCons t) (B (:[q]) t)
upCons (N (T p) u    ) = T (p : unT (upCons u))
upCons (N t     u    ) =
  N (upCons t) (zipBW (:) t (upCons u))
