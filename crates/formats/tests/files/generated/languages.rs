//! The headers of one list in each language. They are machine-translated.

use encoding_rs::{
    BIG5, EUC_KR, Encoding, GBK, SHIFT_JIS, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252, WINDOWS_1254,
};

/// In the order of a language's words.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Word {
    Name,
    Cartons,
    Pieces,
    Quantity,
    PerCarton,
    PerPallet,
    CartonNumbers,
    Length,
    Width,
    Height,
    CartonSize,
    ProductSize,
    CartonWeight,
    LineWeight,
    GrossWeight,
    NetWeight,
    VolumeWeight,
    PalletWeight,
    Volume,
    Price,
    Stackable,
    MaxLoad,
    Customer,
    Yes,
    No,
    Total,
}

pub struct Language {
    pub code_page: &'static Encoding,
    words: &'static str,
}

impl Language {
    pub fn word(&self, word: Word) -> &'static str {
        self.words.split('|').nth(word as usize).unwrap()
    }
}

pub const LANGUAGES: [Language; 15] = [
    Language {
        code_page: WINDOWS_1252,
        words: "Description|No. of cartons|Total pcs|Qty|Pcs/Ctn|Cartons per pallet|Carton No.|Length|Width|Height|Carton size|Product size|Gr. Wt./Ctn|Total G.W.|G.W.|N.W./Ctn|Volumetric weight|Pallet weight|Total volume|Unit price|Stackable|Max load on top|Customer|yes|no|Total",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "item_name|cases|total_units|qty_ordered|case_pack|cases_per_pallet|case_numbers|caseLength|caseWidth|caseHeight|case_dims|item_dims|case_weight|ext_weight|gross_weight|net_weight|dim_weight|pallet_weight|ext_cube|cost|can_stack|max_stack_weight|ship_to|TRUE|FALSE|Grand total",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Artikelbezeichnung|Anzahl Kartons|Stück gesamt|Menge|Stück je Karton|Kartons pro Palette|Karton-Nr.|Länge|Breite|Höhe|Kartonmaße|Produktmaße|Kartongewicht|Gesamtgewicht|Gesamtbruttogewicht|Nettogewicht|Volumengewicht|Palettengewicht|Gesamtvolumen|Einzelpreis|Stapelbar|Max. Auflast|Kunde|ja|nein|Summe",
    },
    Language {
        code_page: WINDOWS_1250,
        words: "Nazwa towaru|Liczba kartonów|Razem sztuk|Ilość|Sztuk w kartonie|Kartonów na palecie|Nr kartonu|Długość|Szerokość|Wysokość|Wymiary kartonu|Wymiary produktu|Waga kartonu|Waga łączna|Waga brutto razem|Waga netto|Waga gabarytowa|Waga palety|Objętość|Cena|Piętrowalny|Nośność|Odbiorca|tak|nie|Razem",
    },
    Language {
        code_page: WINDOWS_1251,
        words: "Наименование|Кол-во коробок|Всего штук|Количество|Штук в коробке|Коробок на паллете|№ коробки|Длина|Ширина|Высота|Размер коробки|Размер товара|Вес коробки|Общий вес|Вес груза|Вес нетто|Объёмный вес|Вес паллеты|Объём|Цена|Штабелирование|Макс. нагрузка|Получатель|да|нет|Итого",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Désignation|Nombre de cartons|Total pièces|Quantité|Pièces par carton|Cartons par palette|N° de carton|Longueur|Largeur|Hauteur|Dimensions du carton|Dimensions du produit|Poids par carton|Poids total|Poids brut|Poids net|Poids volumétrique|Poids de la palette|Volume total|Prix unitaire|Gerbable|Charge max|Client|oui|non|Total",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Descripción|Nº de cajas|Total unidades|Cantidad|Unidades por caja|Cajas por palet|Caja nº|Largo|Ancho|Alto|Medidas de la caja|Medidas del producto|Peso por caja|Peso total|Peso bruto|Peso neto|Peso volumétrico|Peso del palet|Volumen|Precio|Apilable|Carga máxima|Cliente|sí|no|Total",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Descrizione|N. cartoni|Totale pezzi|Quantità|Pezzi per cartone|Cartoni per bancale|Cartone n.|Lunghezza|Larghezza|Altezza|Dimensioni cartone|Dimensioni prodotto|Peso cartone|Peso totale|Peso lordo|Peso netto|Peso volumetrico|Peso bancale|Volume|Prezzo|Sovrapponibile|Carico massimo|Destinatario|sì|no|Totale",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Descrição|Qtde. de caixas|Total de peças|Quantidade|Peças por caixa|Caixas por palete|Nº da caixa|Comprimento|Largura|Altura|Dimensões da caixa|Dimensões do produto|Peso da caixa|Peso total|Peso bruto|Peso líquido|Peso cubado|Peso do palete|Cubagem|Preço|Empilhável|Carga máxima|Cliente|sim|não|Total",
    },
    Language {
        code_page: WINDOWS_1252,
        words: "Omschrijving|Aantal dozen|Totaal stuks|Aantal|Stuks per doos|Dozen per pallet|Doosnummer|Lengte|Breedte|Hoogte|Afmetingen doos|Productafmetingen|Gewicht per doos|Totaalgewicht|Brutogewicht|Nettogewicht|Volumegewicht|Palletgewicht|Volume|Prijs|Stapelbaar|Max. belasting|Klant|ja|nee|Totaal",
    },
    Language {
        code_page: WINDOWS_1254,
        words: "Ürün Adı|Koli Sayısı|Toplam Parça|Miktar|Koli İçi Adet|Paletteki Koli|Koli No|Boy|En|Yükseklik|Koli Ölçüsü|Ürün Ölçüsü|Koli Ağırlığı|Toplam Ağırlık|Brüt Ağırlık|Net Ağırlık|Hacimsel Ağırlık|Palet Ağırlığı|Hacim|Fiyat|İstiflenebilir|Maksimum Yük|Müşteri|evet|hayır|Toplam",
    },
    Language {
        code_page: SHIFT_JIS,
        words: "品名|ケース数|総バラ数|数量|入数|パレットあたりケース数|ケース番号|長さ|幅|高さ|外箱サイズ|商品サイズ|ケース重量|合計重量|グロス重量|正味重量|容積重量|パレット重量|容積|単価|段積み|耐荷重|納品先|可|不可|合計",
    },
    Language {
        code_page: EUC_KR,
        words: "품명|박스수|총 낱개 수량|수량|박스당 수량|팔레트당 박스|박스 번호|길이|폭|높이|박스 규격|제품 규격|박스당 중량|총중량|합계 중량|순중량|부피중량|팔레트 중량|부피|단가|다단 적재|최대 하중|거래처|가능|불가|합계",
    },
    Language {
        code_page: GBK,
        words: "品名|箱数|总个数|数量|装箱数|每托箱数|箱号|长|宽|高|外箱尺寸|产品尺寸|单箱毛重|总毛重|毛重|净重|体积重|托盘重量|总体积|单价|可否堆叠|最大承重|客户|是|否|合计",
    },
    Language {
        code_page: BIG5,
        words: "貨品名稱|箱數|總個數|數量|每箱數量|每棧板箱數|箱號|長度|寬度|高度|外箱尺寸|產品尺寸|每箱毛重|總毛重|毛重|淨重|材積重|棧板重量|總體積|單價|可否堆疊|最大承重|客戶|是|否|合計",
    },
];
