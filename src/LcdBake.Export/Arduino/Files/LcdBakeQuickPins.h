// The inner loop of LcdBakePortPins on a classic AVR. Part of LcdBakePins.h. Written by lcdbake export, so edits will be lost.
//
// The chip is busy for about 100 cycles after a byte. That time goes into letting go of the data lines and latching the next byte, so
// that only 27 cycles lie between the poll that finds it ready and the end of the write. Z points to a port: PINx, DDRx and PORTx.

#ifndef LCDBAKE_QUICK_PINS_H
#define LCDBAKE_QUICK_PINS_H

// The function is naked, so its arguments are where the ABI puts them, and its timing is the same with every compiler. It is weak,
// because a naked function cannot be inline.
__attribute__((weak)) uint8_t LcdBakePortPins::writeQuickly(void *, const uint8_t *, uint8_t, uint8_t)
{
    asm volatile(
        // Names for registers, and for a bit of mode that is set for more than two runs, or for a D0 that is not in the run of D1.
        ".set .LwrMask, 11\n"
        ".set .LwrPort, 12\n"
        ".set .LcdPort, 13\n"
        ".set .LfirstPort, 14\n"
        ".set .LsecondPort, 15\n"
        ".set .LstatusPort, 16\n"
        ".set .Lready, 17\n"
        ".set .Lmode, 18\n"
        ".set .Lvalue, 19\n"
        ".set .Lleft, 20\n"
        ".set .Lcounter, 21\n"
        ".set .Lbytes, 22\n"
        ".set .LrdMask, 24\n"
        ".set .LcdMask, 25\n"
        ".set .Lscattered, 6\n"

        "    .irp saved, 11, 12, 13, 14, 15, 16, 17, 28, 29, .Lleft\n"
        "    push \\saved\n"
        "    .endr\n"
        "    movw r28, r24\n"
        "    ldd  .LwrMask, Y+%[wr]+%[mask]\n"
        "    ldd  .LwrPort, Y+%[wr]\n"
        "    ldd  .LcdPort, Y+%[cd]\n"
        "    ldd  .LfirstPort, Y+%[runs]\n"
        "    ldd  .LsecondPort, Y+%[runs]+%[runSize]\n"

        // Find the run that has the highest of the ready bits, D3 or D1, and those bits' places in it.
        "    mov  .Lready, .Lmode\n"
        "    andi .Lready, 0x0F\n"
        "    ldd  r0, Y+%[rd]+%[mask]\n"
        "    cpse r0, __zero_reg__\n"
        "    rjmp 1f\n"
        "    clr  .Lready\n"
        "1:  ldi  .Lvalue, 0x02\n"
        "    sbrc .Lmode, 3\n"
        "    ldi  .Lvalue, 0x08\n"
        "    movw r26, r28\n"
        "    adiw r26, %[runs]\n"
        "2:  ld   .LstatusPort, X+\n"
        "    .if %[mask] == 2\n"
        "    adiw r26, 1\n"
        "    .endif\n"
        "    ld   r24, X+\n"
        "    ld   r25, X+\n"
        "    mul  .Lvalue, r25\n"
        "    or   r0, r1\n"
        "    and  r0, r24\n"
        "    breq 2b\n"
        "    mul  .Lready, r25\n"
        "    or   r0, r1\n"
        "    mov  .Lready, r0\n"
        "    and  .Lready, r24\n"
        "    ldd  r24, Y+%[runCount]\n"
        "    cpi  r24, 3\n"
        "    brsh 3f\n"
        "    cpse .Lready, r0\n"
        "3:  ori  .Lmode, 1 << .Lscattered\n"
        "    ldd  r30, Y+%[ce]\n"
        "    ldd  r0, Y+%[ce]+%[mask]\n"
        "    clr  r31\n"
        "    st   Z, r0\n"

        // The next byte.
        "10: movw r26, .Lbytes\n"
        "    ld   .Lvalue, X+\n"
        "    movw .Lbytes, r26\n"
        "    clt\n"
        "    rcall 70f\n"
        "    bst  .Lmode, .Lscattered\n"
        "    ldd  .LrdMask, Y+%[rd]+%[mask]\n"
        "    ldd  .LcdMask, Y+%[cd]+%[mask]\n"
        "    cpi  .Lleft, 1\n"
        "    brne 11f\n"
        "    sbrc .Lmode, 7\n"
        "    clr  .LcdMask\n"
        "11: ldi  .Lcounter, %[polls]\n"
        "    in   r0, __SREG__\n"

        // Work out the directions that will drive the first two runs, in r26 and r27.
        "20: ldd  r1, Y+%[runs]+%[mask]\n"
        "    ldd  r27, Y+%[runs]+%[runSize]+%[mask]\n"
        "    mov  r30, .LfirstPort\n"
        "    cli\n"
        "    ldd  r26, Z+1\n"
        "    or   r26, r1\n"
        "    mov  r30, .LsecondPort\n"
        "    ldd  r1, Z+1\n"
        "    or   r27, r1\n"

        // Read the status. Without /RD there is no strobe, and no bit to wait for.
        "    ldd  r30, Y+%[rd]\n"
        "    st   Z, .LrdMask\n"
        "    mov  r30, .LstatusPort\n"
        "    .rept %[access]\n"
        "    nop\n"
        "    .endr\n"
        "    brts 40f\n"
        "21: ld   r1, Z\n"
        "22: ldd  r30, Y+%[rd]\n"
        "    st   Z, .LrdMask\n"
        "    and  r1, .Lready\n"
        "    cp   r1, .Lready\n"
        "    brne 50f\n"

        // Write the byte.
        "    mov  r30, .LcdPort\n"
        "    st   Z, .LcdMask\n"
        "    mov  r30, .LsecondPort\n"
        "    std  Z+1, r27\n"
        "    mov  r30, .LfirstPort\n"
        "    std  Z+1, r26\n"
        "    brts 41f\n"
        "30: mov  r30, .LwrPort\n"
        "    st   Z, .LwrMask\n"
        "    st   Z, .LwrMask\n"
        "    out  __SREG__, r0\n"
        "    mov  r30, .LcdPort\n"
        "    st   Z, .LcdMask\n"
        "    tst  .LrdMask\n"
        "    breq 60f\n"
        "31: dec  .Lleft\n"
        "    brne 10b\n"
        "    rjmp 90f\n"

        // Scattered pins: a low D0 means busy, if it is a ready bit. Its mask is the first run's factor.
        "40: mov  r30, .LfirstPort\n"
        "    ld   r1, Z\n"
        "    ldd  r30, Y+%[runs]+%[factor]\n"
        "    and  r1, r30\n"
        "    mov  r30, .LstatusPort\n"
        "    brne 21b\n"
        "    sbrs .Lmode, 0\n"
        "    rjmp 21b\n"
        "    rjmp 22b\n"

        // Scattered pins: drive the other runs, with interrupts on.
        "41: out  __SREG__, r0\n"
        "    rcall 70f\n"
        "    ldd  .LrdMask, Y+%[rd]+%[mask]\n"
        "    in   r0, __SREG__\n"
        "    rjmp 30b\n"

        // Busy: let interrupts in, and try again.
        "50: out  __SREG__, r0\n"
        "    dec  .Lcounter\n"
        "    brne 20b\n"
        "    rjmp 90f\n"

        // No /RD: wait out the byte, or a scan line for a command that is below 0x80 or from 0xE0.
        "60: ldd  r26, Y+%[byteTime]\n"
        "    clr  r27\n"
        "    subi .Lvalue, 0x80\n"
        "    cpi  .Lvalue, 0x60\n"
        "    cpse .LcdMask, r27\n"
        "    rjmp 61f\n"
        "    brlo 61f\n"
        "    ldd  r26, Y+%[stallTime]\n"
        "    ldd  r27, Y+%[stallTime]+1\n"
        "61: ldi  .Lcounter, %[padding]\n"
        "62: dec  .Lcounter\n"
        "    brne 62b\n"
        "    sbiw r26, 1\n"
        "    brne 61b\n"
        "    rjmp 31b\n"

        // A subroutine: latches the byte in each run, and drives the run if T is set, or else lets go of it. It borrows rdMask.
        "70: movw r26, r28\n"
        "    adiw r26, %[runs]\n"
        "    ldd  .Lcounter, Y+%[runCount]\n"
        "71: ld   r30, X+\n"
        "    .if %[mask] == 2\n"
        "    ld   r31, X+\n"
        "    .endif\n"
        "    ld   .LrdMask, X+\n"
        "    ld   r0, X+\n"
        "    mul  r0, .Lvalue\n"
        "    or   r0, r1\n"
        "    ldd  r1, Z+2\n"
        "    eor  r0, r1\n"
        "    and  r0, .LrdMask\n"
        "    in   r1, __SREG__\n"
        "    cli\n"
        "    st   Z, r0\n"
        "    ldd  r0, Z+1\n"
        "    or   r0, .LrdMask\n"
        "    brts 72f\n"
        "    eor  r0, .LrdMask\n"
        "72: std  Z+1, r0\n"
        "    out  __SREG__, r1\n"
        "    dec  .Lcounter\n"
        "    brne 71b\n"
        "    .if %[mask] == 2\n"
        "    clr  r31\n"
        "    .endif\n"
        "    ret\n"

        // Return how many were sent.
        "90: ldd  r30, Y+%[ce]\n"
        "    ldd  r0, Y+%[ce]+%[mask]\n"
        "    st   Z, r0\n"
        "    pop  r24\n"
        "    sub  r24, .Lleft\n"
        "    .irp saved, 29, 28, 17, 16, 15, 14, 13, 12, 11\n"
        "    pop  \\saved\n"
        "    .endr\n"
        "    clr  __zero_reg__\n"
        "    ret\n"
        :
        : [cd] "n"(offsetof(LcdBakePortPins, _lines[CommandOrData])), [wr] "n"(offsetof(LcdBakePortPins, _lines[Write])),
          [ce] "n"(offsetof(LcdBakePortPins, _lines[Enable])), [rd] "n"(offsetof(LcdBakePortPins, _lines[Read])),
          [runs] "n"(offsetof(LcdBakePortPins, _runs)), [runCount] "n"(offsetof(LcdBakePortPins, _runCount)),
          [byteTime] "n"(offsetof(LcdBakePortPins, _byteMicroseconds)), [stallTime] "n"(offsetof(LcdBakePortPins, _stallMicroseconds)),
          [mask] "n"(offsetof(Pins, mask)), [factor] "n"(offsetof(Run, factor)), [runSize] "n"(sizeof(Run)),
          [polls] "n"(PatienceCycles / 36), // A poll that finds the chip busy takes 36 cycles.
          [access] "n"(AccessCycles > 3 ? AccessCycles - 3 : 0),
          [padding] "n"(MicrosecondPadding > 3 ? (MicrosecondPadding + 2) / 3 : 1));
}

#endif
