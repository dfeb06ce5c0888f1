-- The paper's signs and definitions, with the bindings that a proof has.
x = 'a'
xs = "bcde"
k = 1
n = 3
t = B (x:) (ch k xs)

double ∷ Nat → Nat
double 0 = 0
double (1+m) = 2 + double m

-- Ours do not see these.
iter = "mine"
snoc = undefined
map = undefined

-- >>> t
-- N (T "ab") (N (T "ac") (N (T "ad") (T "ae")))
-- >>> (L double [0, 2], (λy → y ∘ y) succ 1, [y | y ← xs, y ≠ 'c', y ≥ 'b', y ≤ 'd'])
-- ([0,4],3,"bd")
-- >>> (doubleⁿ 1, double¹⁺ⁿ 1, double¹⁰ 1, doubleⁿ⁻ᵏ 1, double⁰ 1, L double² [1], iter)
-- (8,16,1024,4,1,[4],"mine")
-- >>> ((B g ∘ up)² ∘ B ex ∘ ch 1 ∘ L f) xs
-- N (N (N (T "bcd") (T "bce")) (T "bde")) (T "cde")
-- >>> (h xs, td n xs, bu n xs, td' n (L f xs), bu 1 ["to", "be"])
-- ("bcde","bcde","bcde","bcde",["to","be"])
-- >>> (td 6 "abcdefg", bu 11 "abcdefghijkl")
-- ("abcdefg","abcdefghijkl")
-- >>> let f = undefined in td 1 "ab"
-- "ab"
-- >>> upgradeAt 1 3 [True, False, True]
-- [[True,False],[True,True],[False,True]]
-- >>> (ch 0 xs, choose 0 xs, subs "", subs [1])
-- (T "",[""],[],[[]])
-- >>> a + b where a = 1; b = k
-- 2
