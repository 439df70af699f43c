//! The copies of large files that outlast a reload, in IndexedDB.
//!
//! One store holds each copy under its content id, and under [`ORDER`] the ids, most recently used
//! first. Both change in one transaction, so several tabs can share the store.

use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use model::problem::job::{ContentId, KeptFiles};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

const NAME: &str = "bounded-huffman";
const VERSION: u32 = 1;
const STORE: &str = "files";
const ORDER: &str = "order";

/// The browser has no IndexedDB, forbids it, or has no room left.
pub struct Refused;

impl From<idb::Error> for Refused {
    fn from(_: idb::Error) -> Self {
        Self
    }
}

/// One transaction on the store. It ends by itself once anything but its own requests is awaited.
struct Access {
    transaction: Transaction,
    store: ObjectStore,
}

impl Access {
    async fn open(mode: TransactionMode) -> Result<Self, Refused> {
        let mut opening = Factory::new()?.open(NAME, Some(VERSION))?;
        opening.on_upgrade_needed(|event| {
            // If this fails, so does every transaction, and the page goes on without the store.
            let _ = event
                .database()
                .map(|database| database.create_object_store(STORE, ObjectStoreParams::new()));
        });
        let database: Database = opening.await?;
        let transaction = database.transaction(&[STORE], mode);
        // The connection closes when its transaction ends, and so never holds up a later version.
        database.close();
        let transaction = transaction?;
        Ok(Self { store: transaction.object_store(STORE)?, transaction })
    }

    async fn get(&self, key: &str) -> Result<Option<JsValue>, Refused> {
        Ok(self.store.get(JsValue::from(key))?.await?)
    }

    async fn order(&self) -> Result<KeptFiles, Refused> {
        let ids = self.get(ORDER).await?.and_then(|ids| ids.as_string()).unwrap_or_default();
        Ok(ids.split(' ').filter_map(|id| id.parse().ok()).collect())
    }

    /// Puts a file first in the order, and deletes those that no longer fit.
    async fn mark_used(&self, id: ContentId) -> Result<(), Refused> {
        let mut kept = self.order().await?;
        for surplus in kept.mark_used(id) {
            self.store.delete(JsValue::from(surplus.to_string()))?;
        }
        let ids: Vec<String> = kept.ids().iter().map(ContentId::to_string).collect();
        self.store.put(&ids.join(" ").into(), Some(&ORDER.into()))?;
        Ok(())
    }

    async fn finish(self) -> Result<(), Refused> {
        if self.transaction.await?.is_committed() { Ok(()) } else { Err(Refused) }
    }
}

pub async fn list() -> Result<KeptFiles, Refused> {
    Access::open(TransactionMode::ReadOnly).await?.order().await
}

pub async fn save(id: ContentId, copy: &Blob) -> Result<(), Refused> {
    let access = Access::open(TransactionMode::ReadWrite).await?;
    access.mark_used(id).await?;
    access.store.put(copy, Some(&id.to_string().into()))?.await?;
    access.finish().await
}

pub async fn load(id: ContentId) -> Result<Option<Blob>, Refused> {
    let access = Access::open(TransactionMode::ReadWrite).await?;
    let copy = access.get(&id.to_string()).await?.and_then(|copy| copy.dyn_into().ok());
    if copy.is_some() {
        // The copy is of use even if its new place in the order cannot be written.
        let _ = access.mark_used(id).await;
    }
    Ok(copy)
}

pub async fn clear() -> Result<(), Refused> {
    let access = Access::open(TransactionMode::ReadWrite).await?;
    access.store.clear()?.await?;
    access.finish().await
}
