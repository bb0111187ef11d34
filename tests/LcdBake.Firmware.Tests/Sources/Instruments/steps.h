// What the measured sketches share. GPIOR0 marks the end of each step.

LcdBakePins pins(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, A0, A1);

// Keeps the compiler from folding a value.
volatile int one = 1;

#define STEP(number, work) work; FLUSH(&lcd); GPIOR0 = number
