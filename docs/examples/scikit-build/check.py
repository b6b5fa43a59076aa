from superfactorial import superfactorial

assert superfactorial(4) == 1 * 2 * 6 * 24
print("1! 2! 3! 4! =", superfactorial(4))
