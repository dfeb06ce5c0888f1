-- Customers take these minutes, and a quick one may not go first.
-- In which order do they spend the least time in all?
start = 0

least rest x xs
  | xs == [x] && x < 3 = Nothing
  | otherwise          = Just (rest + sum xs)
