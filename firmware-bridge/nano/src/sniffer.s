; The sniffer's loop. sniffer.rs gives the names in braces.
;
; The listener waits for an edge, puts what it means in a ring, and lets the sender do one step of
; about 30 cycles. The sender is a coroutine: `icall` resumes it, at the place that it left in Z.
;
; Nothing is missed in silence. Bit 1 of PCIFR latches every edge of SCL, so a whole pulse between two
; looks shows. And SCL must stay low through the step after each fall, so no step can hide more.
;
;   r16      the lines, if SCL is high        r20, r21  the ring's head and tail
;   r19:r18  a 1, then the bits so far        r23:r22   the frame's CRC
;   r17:r29  the epoch's record               r24       the byte being sent
;   r11      flips with each epoch            r28       room left in the frame
;   r12      the token                        r15:r14   the count of frames
;   r13      nonzero once a doubt is noted    r25, X    scratch

.macro point_at place
    mov r26, \place
    ldi r27, 0
    subi r26, lo8(-({RING}))
    sbci r27, hi8(-({RING}))
.endm

.macro keep low, high
    point_at r20
    st X+, \low
    st X, \high
    subi r20, -2
.endm

.macro look
    in r25, {PINC}
    andi r25, (1 << {SDA}) | (1 << {SCL})
.endm

.macro resume_at label
    ldi r30, pm_lo8(\label)
    ldi r31, pm_hi8(\label)
    ret
.endm

.macro yield
    resume_at 9f
9:
.endm

; Ends the step unless the transmitter has room. The next step then begins at the same place.
.macro await_room
    lds r25, {UCSR0A}
    sbrs r25, 5
    ret
.endm

.macro send_raw byte
    ldi r25, \byte
    sts {UDR0}, r25
.endm

; Sends r24, in one step or with an escape in two.
.macro send
    cpi r24, {END}
    breq 6f
    cpi r24, {ESCAPE}
    brne 7f
6:  send_raw {ESCAPE}
    yield
    await_room
    ldi r25, {ESCAPED_END}
    cpi r24, {END}
    breq 6f
    ldi r25, {ESCAPED_ESCAPE}
6:  sts {UDR0}, r25
    resume_at 8f
7:  sts {UDR0}, r24
    resume_at 8f
8:
.endm

; Adds r24 to the CRC, as `Crc::push_without_table` does.
.macro add_to_crc
    eor r22, r24
    mov r25, r22
    swap r25
    andi r25, 0xF0
    eor r22, r25
    mov r25, r22
    swap r25
    andi r25, 0x0F
    eor r23, r25
    lsr r25
    eor r25, r22
    lsl r22
    lsl r22
    lsl r22
    eor r22, r23
    mov r23, r25
.endm

.macro send_head_byte
    await_room
    send
    add_to_crc
    yield
.endm

; Keeps a record if an epoch has begun, and else goes to `otherwise`.
.macro note_epoch otherwise
    lds r25, {TCNT1L}
    lds r25, {TCNT1H}
    eor r25, r11
    sbrs r25, {EPOCH_BITS} - 8
    rjmp \otherwise
    com r11
    subi r29, -1
    sbci r17, -1
    andi r17, ({EPOCH} | {COUNT_MASK}) >> 8
    ori r17, {EPOCH} >> 8
    keep r29, r17
.endm

.pushsection .text.sniff_until_called, "ax", @progbits
.global sniff_until_called
sniff_until_called:
    .irp saved, r11, r12, r13, r14, r15, r16, r17, r28, r29
    push \saved
    .endr
    mov r12, r24
    .irp zeroed, r11, r14, r15, r17, r20, r21, r29
    clr \zeroed
    .endr
    ldi r30, pm_lo8(.Lopen_frame)
    ldi r31, pm_hi8(.Lopen_frame)
    rjmp .Ljoin

; The listener

.Ltoo_fast:
    ldi r18, {TOO_FAST} & 0xFF
    ldi r19, {TOO_FAST} >> 8
.Llost:
    keep r18, r19
1:  icall
    cp r20, r21
    brne 1b
.Ljoin:
    ldi r18, {NO_BITS}
    clr r19
    clr r13
    sbi {PCIFR}, 1
    look
    mov r16, r25
    sbrs r16, {SCL}
    rjmp .Llow

; SCL is high. A change that is there at the first look came during other work.
.Lhigh:
    look
    cp r25, r16
    breq 1f
    sbrc r25, {SCL}
    rjmp .Lstart_or_stop
    rcall .Ldoubt
    rjmp .Lfell
1:  ldi r26, 120
2:  look
    cp r25, r16
    brne 4f
    sbic {PCIFR}, 1
    rjmp 3f
    dec r26
    brne 2b
    icall
    rjmp .Lhigh
3:  look
    sbrc r25, {SCL}
    rjmp .Ltoo_fast
4:  sbrc r25, {SCL}
    rjmp .Lstart_or_stop
; The latch follows the pin by three cycles, which have passed wherever it is cleared.
.Lfell:
    sbi {PCIFR}, 1
    icall
    sbic {PCIFR}, 1
    rjmp .Ltoo_fast
    rjmp 1f

; SCL is low, and SDA means nothing.
.Llow:
    in r25, {PINC}
    sbrs r25, {SCL}
    rjmp 1f
    rcall .Ldoubt
    rjmp .Lrose
1:  ldi r26, 120
2:  in r25, {PINC}
    sbrc r25, {SCL}
    rjmp .Lrose
    sbic {PCIFR}, 1
    rjmp 3f
    dec r26
    brne 2b
    icall
    rjmp .Llow
3:  in r25, {PINC}
    sbrs r25, {SCL}
    rjmp .Ltoo_fast
.Lrose:
    andi r25, (1 << {SDA}) | (1 << {SCL})
    mov r16, r25
    sbi {PCIFR}, 1
    lsl r18
    rol r19
    bst r16, {SDA}
    bld r18, 0
    sbrc r19, 1
    rjmp .Lrecord
    icall
    rjmp .Lhigh

.Lstart_or_stop:
    sbic {PCIFR}, 1
    rjmp .Ltoo_fast
    mov r16, r25
    clr r13
    cpi r18, {NO_BITS} << 2
    cpc r19, r1
    brlo 1f
    keep r18, r19
1:  lds r18, {TCNT1L}
    lds r19, {TCNT1H}
    andi r19, {COUNT_MASK} >> 8
    ori r19, {START} >> 8
    sbrc r16, {SDA}
    ori r19, {STOP} >> 8
.Lrecord:
    keep r18, r19
    ldi r18, {NO_BITS}
    clr r19
    ; Less than the rest of the ring is added before this test comes again.
    mov r25, r20
    sub r25, r21
    cpi r25, 240
    brsh 1f
    rjmp .Lhigh
1:  ldi r18, {OVERFLOW} & 0xFF
    ldi r19, {OVERFLOW} >> 8
    rjmp .Llost

; SCL changed during other work, which may hide a start or stop. Leaves r25 as it is.
.Ldoubt:
    cpse r13, r1
    ret
    inc r13
    point_at r20
    ldi r16, {DOUBT} & 0xFF
    st X+, r16
    ldi r16, {DOUBT} >> 8
    st X, r16
    subi r20, -2
    ret

; The sender

.Lopen_frame:
    await_room
    send_raw {END}
    ldi r22, 0xFF
    ldi r23, 0xFF
    ldi r28, {FRAME_RECORDS}
    yield
    ldi r24, {KIND}
    send_head_byte
    mov r24, r12
    send_head_byte
    mov r24, r14
    send_head_byte
    mov r24, r15
    send_head_byte
    sec
    adc r14, r1
    adc r15, r1
    resume_at .Lnext_byte

.Lnext_byte:
    cp r20, r21
    brne 2f
    note_epoch 1f
    ldi r28, 2
1:  ret
2:  await_room
    point_at r21
    ld r24, X
    inc r21
    send
    add_to_crc
    dec r28
    breq 1f
    resume_at .Lnext_byte
1:  yield

    mov r24, r22
    com r24
    await_room
    send
    mov r24, r23
    com r24
    await_room
    send
    await_room
    send_raw {END}
    yield
    ; Also here, since a busy bus never leaves the ring empty.
    note_epoch 1f
1:  yield
    lds r25, {UCSR0A}
    sbrc r25, 7
    rjmp 1f
    resume_at .Lopen_frame

; The PC has called. The listener is not returned to.
1:  pop r25
    pop r25
    .irp saved, r29, r28, r17, r16, r15, r14, r13, r12, r11
    pop \saved
    .endr
    ret
.popsection
