-- Functions, truth values, numbers and the small data types. Types are inferred, and a signature
-- stands only where the inferred type would be too general.

infixr 9 ., ∘
infixr 8 ^
infixl 7 *, `quot`, `rem`, `div`, `mod`
infixl 6 +, -
infixr 5 :
infix  4 ==, /=, <, <=, >, >=, ≠, ≤, ≥
infixr 3 &&
infixr 2 ||
infixl 1 &
infixl 0 `on`
infixr 0 $, $!, `seq`

type Int = Integer
type String = [Char]

data Maybe a = Nothing | Just a
data Either a b = Left a | Right b

-- Functions

id x = x
const x _ = x
flip f x y = f y x
f . g = \x -> f (g x)
(∘) = (.)
f $ x = f x
f $! x = x `seq` f x
x & f = f x
on combine f x y = combine (f x) (f y)
until done f x = if done x then x else until done f (f x)
undefined = error "undefined"

asTypeOf :: a -> a -> a
asTypeOf = const

-- Truth and order

otherwise = True
not b = if b then False else True
a && b = if a then b else False
a || b = if a then True else b

x ≠ y = x /= y
x ≤ y = x <= y
x ≥ y = x >= y
min x y = if x <= y then x else y
max x y = if x <= y then y else x
comparing f x y = compare (f x) (f y)

-- Tuples, Maybe and Either

fst (x, _) = x
snd (_, y) = y
swap (x, y) = (y, x)
curry f x y = f (x, y)
uncurry f pair = f (fst pair) (snd pair)

maybe none _ Nothing = none
maybe _ f (Just x) = f x
fromMaybe none = maybe none id
fromJust = fromMaybe (error "`fromJust` was given `Nothing`.")
isJust = maybe False (const True)
isNothing = not . isJust
maybeToList = maybe [] (: [])
listToMaybe [] = Nothing
listToMaybe (x : _) = Just x

either f _ (Left x) = f x
either _ g (Right y) = g y

-- Integers

negate n = 0 - n
subtract m n = n - m
abs n = if n < 0 then negate n else n
signum n = if n < 0 then -1 else if n > 0 then 1 else 0
even n = n `rem` 2 == 0
odd n = n `rem` 2 /= 0
divMod m n = n `seq` (m `div` n, m `mod` n)
quotRem m n = n `seq` (m `quot` n, m `rem` n)
gcd m n = if n == 0 then abs m else gcd n (m `rem` n)
lcm m n = if n == 0 || m == 0 then 0 else abs (m `quot` gcd m n * n)

m ^ n
  | n < 0 = error "`^` was given a negative exponent."
  | n == 0 = 1
  | n == 1 = m
  | even n = m `seq` (m * m) ^ (n `quot` 2)
  | otherwise = m * m ^ (n - 1)

fromIntegral, fromInteger, toInteger :: Integer -> Integer
fromIntegral n = n
fromInteger n = n
toInteger n = n

-- Ranges. `advance d x` is a list of the value that is d places after x, if there is one.

succ x = case advance 1 x of
  [next] -> next
  _ -> error "`succ` was given the last value of its type."

pred x = case advance (-1) x of
  [previous] -> previous
  _ -> error "`pred` was given the first value of its type."

enumFrom x = x `seq` x : case advance 1 x of
  [next] -> enumFrom next
  _ -> []

enumFromTo x end = if x > end then [] else from x
  where from y = y : if y == end then [] else from (succ y)

enumFromThen x second = from x
  where
    stride = fromEnum second - fromEnum x
    from y = y : case advance stride y of
      [next] -> from next
      _ -> []

enumFromThenTo x second end = within (enumFromThen x second)
  where
    within (y : ys) | if second >= x then y <= end else y >= end = y : within ys
    within _ = []

-- What a generator of a comprehension becomes.
drawEach rest [] _ = rest
drawEach rest (x : xs) step = step x (drawEach rest xs step)
